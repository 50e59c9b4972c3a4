package dev.rotable.models.lateral;

import org.jspecify.annotations.Nullable;

/** The bases to which a supplier owes each part, oldest order first. */
final class Backorders {
  /** A part's orders form a ring, in which the oldest follows the newest. */
  private final @Nullable Order[] newest;

  private static final class Order {
    final int base;
    Order next = this;

    Order(int base) {
      this.base = base;
    }
  }

  Backorders(int parts) {
    newest = new Order[parts];
  }

  void add(int part, int base) {
    Order order = new Order(base);
    Order last = newest[part];
    if (last != null) {
      order.next = last.next;
      last.next = order;
    }
    newest[part] = order;
  }

  /** The base whose order a unit fills, or {@link Agenda#NONE}. */
  int fill(int part) {
    Order last = newest[part];
    if (last == null) {
      return Agenda.NONE;
    }
    Order oldest = last.next;
    last.next = oldest.next;
    if (oldest == last) {
      newest[part] = null;
    }
    return oldest.base;
  }
}
