package dev.rotable.analytics.reliability;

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
    @Nullable Double mtbur)
    implements SeriesRow {

  static Rate of(Series series, Series.Window window, RateBounds bounds) {
    double unitHours = window.flightHours() * series.installed();
    Counts counts = window.counts();
    var mtbf = unitHours > 0 ? bounds.meanTime(counts.failures(), unitHours) : null;
    var mtbur = unitHours > 0 ? bounds.meanTime(counts.unscheduledRemovals(), unitHours) : null;
    return new Rate(
        series.scope().aircraftType(),
        series.name(),
        window.lastMonth(),
        window.months(),
        unitHours,
        counts.failures(),
        counts.unscheduledRemovals(),
        mtbf == null ? null : mtbf.hours(),
        mtbf == null ? null : mtbf.lowerHours(),
        mtbf == null ? null : mtbf.upperHours(),
        mtbur == null ? null : mtbur.hours());
  }
}
