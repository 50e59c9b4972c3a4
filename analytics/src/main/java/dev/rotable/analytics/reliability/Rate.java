package dev.rotable.analytics.reliability;

import dev.rotable.analytics.reliability.Tally.Counts;
import dev.rotable.models.reliability.RateBounds;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A part's rates over one window. The view {@code part_reliability} explains the components. */
public record Rate(
    @Nullable String aircraftType,
    String partKey,
    LocalDate month,
    int windowMonths,
    double unitHours,
    long failures,
    long unscheduledRemovals,
    @Nullable Double mtbf,
    @Nullable Double mtbfLower,
    @Nullable Double mtbfUpper,
    @Nullable Double mtbur,
    long ratedFailures,
    long ratedUnscheduledRemovals)
    implements SeriesRow {

  /** Rates that rest on every event. */
  public Rate(
      @Nullable String aircraftType,
      String partKey,
      LocalDate month,
      int windowMonths,
      double unitHours,
      long failures,
      long unscheduledRemovals,
      @Nullable Double mtbf,
      @Nullable Double mtbfLower,
      @Nullable Double mtbfUpper,
      @Nullable Double mtbur) {
    this(
        aircraftType,
        partKey,
        month,
        windowMonths,
        unitHours,
        failures,
        unscheduledRemovals,
        mtbf,
        mtbfLower,
        mtbfUpper,
        mtbur,
        failures,
        unscheduledRemovals);
  }

  static Rate of(
      Tally.Slot part,
      LocalDate month,
      int windowMonths,
      double unitHours,
      Counts counts,
      RateBounds bounds) {
    long failures = unitHours > 0 ? counts.ratedFailures() : 0;
    long removals = unitHours > 0 ? counts.ratedUnscheduledRemovals() : 0;
    var mtbf = unitHours > 0 ? bounds.meanTime(failures, unitHours) : null;
    var mtbur = unitHours > 0 ? bounds.meanTime(removals, unitHours) : null;
    return new Rate(
        part.aircraftType(),
        part.partKey(),
        month,
        windowMonths,
        unitHours,
        counts.failures(),
        counts.unscheduledRemovals(),
        mtbf == null ? null : mtbf.hours(),
        mtbf == null ? null : mtbf.lowerHours(),
        mtbf == null ? null : mtbf.upperHours(),
        mtbur == null ? null : mtbur.hours(),
        failures,
        removals);
  }
}
