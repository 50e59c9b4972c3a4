package dev.rotable.models.spares.allowance;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A demand for a part, or its induction into the shop.
 *
 * @param stay for an induction, how it ended; for a demand, how that of the unit it replaced did.
 *     Null if that is not on record
 * @param waitDays from a demand until it was filled; infinite if it never was, and null if the
 *     records do not say
 */
public record Event(
    String partKey,
    Kind kind,
    LocalDateTime at,
    int units,
    @Nullable Stay stay,
    @Nullable Double waitDays) {

  /** One whose wait is not on record. */
  public Event(String partKey, Kind kind, LocalDateTime at, int units, @Nullable Stay stay) {
    this(partKey, kind, at, units, stay, null);
  }

  /** What happened. */
  public enum Kind {
    AIRCRAFT_DEMAND,
    /** For the repair of an assembly. */
    SHOP_DEMAND,
    INDUCTION
  }

  /** A closed induction and its turnaround. */
  public record Stay(long seconds, boolean isBcm) {}

  /** This event as it was known at a time. */
  Event knownAt(LocalDateTime time) {
    double daysKnown = PartLog.days(time) - PartLog.days(at);
    return new Event(
        partKey,
        kind,
        at,
        units,
        stay != null && stay.seconds < daysKnown * Usage.SECONDS_A_DAY ? stay : null,
        waitDays != null && waitDays >= daysKnown ? (Double) Double.POSITIVE_INFINITY : waitDays);
  }
}
