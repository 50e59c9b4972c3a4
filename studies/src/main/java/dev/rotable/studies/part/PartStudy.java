package dev.rotable.studies.part;

import dev.rotable.studies.Sentence;
import dev.rotable.studies.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One part's story, and the figures behind it.
 *
 * @param replacement empty unless the part wears out and some age beats running to failure
 * @param tables in the order of the story, by the names that {@code rotable part --table} takes
 * @param confidence of every interval
 */
public record PartStudy(
    String partKey,
    @Nullable String nomenclature,
    @Nullable String partNumber,
    OptionalDouble unitPrice,
    List<Sentence> story,
    List<Forecast> forecasts,
    Optional<ReplacementAge> replacement,
    Map<String, Table> tables,
    double confidence) {

  /**
   * Unscheduled removals on one aircraft type; the view {@code part_forecast} explains them.
   *
   * @param plannedFlightHours empty if the size of the fleet is not known
   */
  public record Forecast(
      @Nullable String aircraftType,
      int months,
      OptionalDouble plannedFlightHours,
      double expectedRemovals,
      double lower,
      double upper,
      String basis,
      @Nullable LocalDate sinceMonth,
      @Nullable String note) {}

  /** The age that costs least, and the share of the cost of running to failure that it saves. */
  public record ReplacementAge(double hours, double saving) {}
}
