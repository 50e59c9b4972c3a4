package dev.rotable.analytics.reliability;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A subject's counts and rates over one window. The view {@code part_reliability} explains them.
 *
 * @param name the part key or the WUC
 * @param isBySite false for the row over all sites
 * @param windowMonths 0 for the whole history
 */
public record Rate(
    Subject subject,
    String name,
    @Nullable String aircraftType,
    boolean isBySite,
    @Nullable String site,
    LocalDate month,
    int windowMonths,
    double flightHours,
    double unitHours,
    long actions,
    long failures,
    long removals,
    long unscheduledRemovals,
    long noFaultFound,
    long cannibalizations,
    long aborts,
    double manHours,
    @Nullable Double mtbf,
    @Nullable Double mtbfLower,
    @Nullable Double mtbfUpper,
    @Nullable Double mtbur,
    @Nullable Double mtburLower,
    @Nullable Double mtburUpper)
    implements SeriesRow {}
