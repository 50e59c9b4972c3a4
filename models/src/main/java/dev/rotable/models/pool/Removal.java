package dev.rotable.models.pool;

import dev.rotable.models.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A demand on the pool, and what became of the unit turned in.
 *
 * @param turnaroundDays calendar days until the shop was done; null if open or not recorded
 * @param processingDays the part of the turnaround before work began; null if not recorded
 * @param awaitingPartsDays the part of it spent awaiting parts; null if not recorded
 */
public record Removal(
    LocalDate removedOn,
    int quantity,
    Fate fate,
    @Nullable Integer turnaroundDays,
    @Nullable Double processingDays,
    @Nullable Double awaitingPartsDays) {

  public Removal {
    Require.positive("quantity", quantity);
    if (turnaroundDays != null) {
      Require.nonNegative("turnaround days", turnaroundDays.intValue());
    }
  }

  /** What the shop did with the unit. */
  public enum Fate {
    REPAIRED,
    /** Beyond its capability: a replacement comes after a delay. */
    BCM,
    /** Still in the shop when the records end. */
    OPEN,
    /** No shop record was found. The unit is taken as repaired. */
    UNRECORDED
  }
}
