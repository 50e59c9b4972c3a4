package dev.rotable.studies.pool;

import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.pool.Frequencies;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Removals;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.PoolRanges;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is on record of one pool.
 *
 * @param removals those of the period replayed; none for a table of days
 * @param stored what the store knows of the pool; empty for a table
 * @param isOnRecord the days whose demands are all known
 */
public record Records(
    History history,
    Removals removals,
    int bcmDelayDays,
    Optional<StoredPool> stored,
    Predicate<LocalDate> isOnRecord) {

  Records(History history, Removals removals, int bcmDelayDays, Optional<StoredPool> stored) {
    this(history, removals, bcmDelayDays, stored, day -> true);
  }

  Records onRecord(Predicate<LocalDate> days) {
    return new Records(history, removals, bcmDelayDays, stored, days);
  }

  long daysOnRecord() {
    return history.first().datesUntil(history.last().plusDays(1)).filter(isOnRecord).count();
  }

  /**
   * Whether the store's history is too short to give a demand rate. A user's own table is taken as
   * meant.
   */
  boolean isTooShort() {
    return stored.isPresent() && daysOnRecord() < ObservedDays.FEWEST_FOR_A_RATE;
  }

  Optional<Frequencies> dailyDemand() {
    return isTooShort() ? Optional.empty() : Optional.of(history.dailyDemand(isOnRecord));
  }

  private static final int MAX_DAYS = 36_600;

  /** The days given are the defaults of the source's own. */
  static Records of(
      Removals removals,
      Scenario.Source source,
      LocalDate first,
      LocalDate last,
      Optional<StoredPool> stored) {
    if (source.inRepairAtStart() > 0) {
      throw new InvalidInputException(
          "Units in repair at the start can be given only for a table of days. Among removals,"
              + " list the earlier ones and set the first day with --from.");
    }
    int delay =
        source
            .bcmDelayDays()
            .orElse(stored.map(StoredPool::bcmDelayDays).orElse(PoolRanges.BCM_DELAY_DAYS));
    History history = history(removals.days(delay), source, first, last);
    return new Records(history, removals.between(history.first(), history.last()), delay, stored);
  }

  static History history(
      List<History.Day> days, Scenario.Source source, LocalDate usualFirst, LocalDate usualLast) {
    LocalDate first = source.from().orElse(usualFirst);
    LocalDate last = source.to().orElse(usualLast);
    long length = ChronoUnit.DAYS.between(first, last) + 1;
    if (length < 1 || length > MAX_DAYS) {
      throw new InvalidInputException(
          "The replay would run from %s to %s (must be from 1 to %s days). Check --from and --to."
              .formatted(first, last, MAX_DAYS));
    }
    return new History(first, last, source.inRepairAtStart(), days);
  }

  static @Nullable Double orNull(OptionalDouble days) {
    return days.isPresent() ? days.getAsDouble() : null;
  }
}
