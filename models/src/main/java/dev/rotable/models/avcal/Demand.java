package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A request on the supply room.
 *
 * @param job identifies the maintenance action; a demand without one is an action of its own
 * @param filledOn null while the part is awaited
 * @param stockout whether it waited too long to have come from the shelf
 */
public record Demand(
    String part,
    Parent parent,
    @Nullable String job,
    int units,
    LocalDate orderedOn,
    @Nullable LocalDate filledOn,
    boolean stockout) {
  public Demand {
    Require.nonNegative("units demanded", units);
  }
}
