package dev.rotable.models.lateral;

import java.util.PriorityQueue;

/** Repair stations that take units in their order of arrival. */
final class Shop {
  private final int capacity;
  private final PriorityQueue<Double> freeAt = new PriorityQueue<>(1);

  Shop(int capacity) {
    this.capacity = capacity;
  }

  boolean exists() {
    return capacity > 0;
  }

  /** When work could begin on a unit that arrives at this hour, given those already taken in. */
  double startHour(double arrival) {
    return freeAt.size() < capacity ? arrival : Math.max(arrival, freeAt.element());
  }

  /** Takes a unit in, and returns when it will be done. */
  double repair(double arrival, double repairHours) {
    double done = startHour(arrival) + repairHours;
    if (capacity < Base.UNLIMITED) {
      if (freeAt.size() == capacity) {
        freeAt.remove();
      }
      freeAt.add(done);
    }
    return done;
  }
}
