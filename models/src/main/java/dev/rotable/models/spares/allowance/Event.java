package dev.rotable.models.spares.allowance;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A demand for a part, or its induction into the shop.
 *
 * @param stay for an induction, how it ended; for a demand, how that of the unit it replaced did.
 *     Null if that is not on record
 */
public record Event(String partKey, Kind kind, LocalDateTime at, int units, @Nullable Stay stay) {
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
    return stay == null || at.plusSeconds(stay.seconds).isBefore(time)
        ? this
        : new Event(partKey, kind, at, units, null);
  }
}
