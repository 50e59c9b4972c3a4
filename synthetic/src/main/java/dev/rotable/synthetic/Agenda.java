package dev.rotable.synthetic;

import java.util.PriorityQueue;
import java.util.Queue;

/** The clock and the pending events of one site. Ties run in the order they were planned. */
final class Agenda {
  private record Event(int time, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time == other.time
          ? Long.compare(order, other.order)
          : Integer.compare(time, other.time);
    }
  }

  private final Queue<Event> events = new PriorityQueue<>();
  private long planned;
  private int now;

  int now() {
    return now;
  }

  void after(double minutes, Runnable action) {
    events.add(new Event(now + (int) Math.ceil(minutes), planned++, action));
  }

  /** Runs the events up to and including {@code time}, and leaves the clock there. */
  void runUntil(int time) {
    while (!events.isEmpty() && events.element().time <= time) {
      Event next = events.remove();
      now = next.time;
      next.action.run();
    }
    now = time;
  }
}
