package dev.rotable.analytics.fleet;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the records as a whole say about the fleet. Each case is a lookup of {@link Fleet}. */
public sealed interface FleetFact {

  /** The type that most of an aircraft's records give it. Looked up by the aircraft. */
  record Airframe(String aircraft, String aircraftType) implements FleetFact {}

  /**
   * One type's months on record, in order. Looked up by the type, which is null for the aircraft
   * whose type no record tells.
   */
  record Flying(@Nullable String aircraftType, List<SiteMonth> months) implements FleetFact {}

  /**
   * The first days of the first and last months with a MAF or a flight. Looked up by {@code
   * Key.of()}.
   */
  record Span(LocalDate firstMonth, LocalDate lastMonth, boolean hasFlights) implements FleetFact {}

  /**
   * One type at one site in one month.
   *
   * @param nanoHours flight hours, see {@link Hours}
   * @param aircraftFlown how many different aircraft the flights name
   */
  record SiteMonth(
      LocalDate month,
      @Nullable String site,
      long nanoHours,
      long sorties,
      int aircraftFlown,
      long mafs) {}
}
