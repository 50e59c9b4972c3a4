package dev.rotable.synthetic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** One site's stock of one part. Demands are filled whole and in the order they were made. */
final class Shelf {
  private record Demand(int quantity, Consumer<Unit> receiver) {}

  private final Deque<Unit> units = new ArrayDeque<>(2);
  private final Deque<Demand> backorders = new ArrayDeque<>(0);
  private int demands;
  private int unfilled;

  boolean canIssue(int quantity) {
    return backorders.isEmpty() && units.size() >= quantity;
  }

  void demand(int quantity, Consumer<Unit> receiver) {
    demands++;
    unfilled += canIssue(quantity) ? 0 : 1;
    backorders.add(new Demand(quantity, receiver));
    issue();
  }

  void put(Unit unit) {
    units.addLast(unit);
    issue();
  }

  void putInFront(Unit unit) {
    units.addFirst(unit);
    issue();
  }

  int demands() {
    return demands;
  }

  /** Demands that found too little on the shelf, however briefly. */
  int unfilled() {
    return unfilled;
  }

  private void issue() {
    while (!backorders.isEmpty() && units.size() >= backorders.element().quantity) {
      Demand demand = backorders.remove();
      for (int i = 1; i < demand.quantity; i++) {
        units.remove();
      }
      demand.receiver.accept(units.remove());
    }
  }
}
