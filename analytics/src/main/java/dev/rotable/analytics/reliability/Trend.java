package dev.rotable.analytics.reliability;

import dev.rotable.models.reliability.RateRise;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A part's unscheduled removal forms and unit hours in three months, and in the year before.
 *
 * @param knownUnitHours those of the earlier hours that it surely flew: all, unless first seen late
 */
record Trend(
    LocalDate month,
    @Nullable String aircraftType,
    String partKey,
    int recentRemovals,
    double recentUnitHours,
    int earlierRemovals,
    double earlierUnitHours,
    double knownUnitHours)
    implements SeriesRow {

  static final int RECENT_MONTHS = 3;
  static final int EARLIER_MONTHS = 12;

  RateRise test() {
    return new RateRise(earlierRemovals, earlierUnitHours, recentRemovals, recentUnitHours);
  }
}
