package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * Units taken into the shop for repair.
 *
 * @param completedAt null if the records do not say when the shop finished
 */
public record Induction(
    Parent parent,
    @Nullable String job,
    int units,
    LocalDateTime inductedAt,
    @Nullable LocalDateTime completedAt,
    Outcome outcome) {

  public enum Outcome {
    REPAIRED,
    /** Beyond the capability of maintenance: a replacement is ordered from off the ship. */
    BCM,
    OPEN
  }

  public Induction {
    Require.nonNegative("units inducted", units);
  }

  /**
   * When a closed induction left the shop. One with no completion time, or with one before its
   * induction, took no time.
   */
  LocalDateTime closedAt() {
    return completedAt == null || completedAt.isBefore(inductedAt) ? inductedAt : completedAt;
  }
}
