package dev.rotable.analytics.pool;

import dev.rotable.models.pool.Removal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rows of the stage's tables. */
sealed interface PoolRow {

  /** A {@link Removal} and the pool that it drew on. */
  record TurnIn(
      @Nullable String site,
      String partKey,
      LocalDate removedOn,
      int quantity,
      Removal.Fate fate,
      @Nullable Integer turnaroundDays,
      @Nullable Double processingDays,
      @Nullable Double awaitingPartsDays)
      implements PoolRow {

    Removal removal() {
      return new Removal(
          removedOn, quantity, fate, turnaroundDays, processingDays, awaitingPartsDays);
    }
  }

  /** One pool, and what its replay covers. */
  record Replayed(
      @Nullable String site,
      String partKey,
      LocalDate firstDay,
      LocalDate lastDay,
      int bcmDelayDays,
      long demands,
      long openUnits,
      long estimatedUnits,
      long peakUnitsOut)
      implements PoolRow {}

  /** The replay at one stock level. */
  record AtStock(
      @Nullable String site,
      String partKey,
      int stock,
      long shortageDays,
      long daysShort,
      long stockouts)
      implements PoolRow {}
}
