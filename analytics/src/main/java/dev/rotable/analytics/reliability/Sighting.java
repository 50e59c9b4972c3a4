package dev.rotable.analytics.reliability;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The months of a part's first and last MAFs on one aircraft type.
 *
 * @param lateChance that so many removals at a steady rate would all come so late
 * @param earlyChance that they would all come so early
 */
record Sighting(
    @Nullable String aircraftType,
    String partKey,
    LocalDate firstMonth,
    LocalDate lastMonth,
    int removalForms,
    double unitHoursSinceFirst,
    double unitHoursUntilLast,
    double lateChance,
    double earlyChance)
    implements SeriesRow {}
