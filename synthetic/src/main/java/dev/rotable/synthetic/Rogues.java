package dev.rotable.synthetic;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A site's units with a fault that shows in flight and hides on the bench. */
final class Rogues {
  /** The removal after which the shop at last sends the unit ashore. */
  private static final int LAST_REMOVAL = 8;

  private final Map<Unit, Integer> removals = new LinkedHashMap<>();

  void add(Unit unit) {
    removals.put(unit, 0);
  }

  boolean contains(Unit unit) {
    return !unit.serialNumber().isEmpty() && removals.containsKey(unit);
  }

  void countRemoval(Unit unit) {
    removals.computeIfPresent(unit, (rogue, count) -> count + 1);
  }

  int removals(Unit unit) {
    return removals.getOrDefault(unit, 0);
  }

  boolean foundOut(Unit unit) {
    return removals(unit) >= LAST_REMOVAL;
  }

  Set<Unit> all() {
    return removals.keySet();
  }
}
