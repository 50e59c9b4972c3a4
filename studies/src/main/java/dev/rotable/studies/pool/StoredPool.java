package dev.rotable.studies.pool;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A pool as the analysis replayed it: a row of the view {@code pool_next_spare}. */
public record StoredPool(
    @Nullable String site,
    String partKey,
    @Nullable String nomenclature,
    int stock,
    String stockSource,
    long demands,
    @Nullable Long shortageDays,
    @Nullable Long daysSaved,
    OptionalDouble unitPrice,
    OptionalDouble costPerDaySaved,
    LocalDate firstDay,
    LocalDate lastDay,
    int bcmDelayDays) {}
