package dev.rotable.models.lateral;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The clock, and the events to come. Events of one hour happen in the order they were scheduled.
 *
 * <p>It is a calendar: the horizon is cut into slots that each hold a short sorted list, and spent
 * entries are used again. A heap would take longer than all the rest of a replication.
 */
final class Agenda {
  static final int NONE = -1;

  private final @Nullable Entry[] slots;

  /** A bit for each slot that holds an entry. */
  private final long[] occupied;

  private final double horizonHours;
  private final double slotsPerHour;
  private @Nullable Entry beyondHorizon;
  private @Nullable Entry spent;
  private int word;
  private double now;

  /** An event, and the aircraft or base and the part that it concerns. */
  static final class Entry {
    Event event = Event.LANDING;
    int subject;
    int part;
    private double hour;
    private @Nullable Entry next;
  }

  Agenda(double horizonHours, int expectedEvents) {
    this.horizonHours = horizonHours;
    occupied = new long[expectedEvents / Long.SIZE + 1];
    slots = new Entry[occupied.length * Long.SIZE];
    slotsPerHour = (slots.length - 1) / horizonHours;
  }

  double now() {
    return now;
  }

  /** The hour must not be past. */
  void schedule(double hour, Event event, int subject, int part) {
    Entry entry = spent == null ? new Entry() : spent;
    spent = entry.next;
    entry.hour = hour;
    entry.event = event;
    entry.subject = subject;
    entry.part = part;
    if (hour > horizonHours) {
      entry.next = beyondHorizon;
      beyondHorizon = entry;
      return;
    }
    int slot = (int) (hour * slotsPerHour);
    Entry before = slots[slot];
    if (before == null || before.hour > hour) {
      entry.next = before;
      slots[slot] = entry;
      occupied[slot >> 6] |= 1L << slot;
      return;
    }
    while (before.next != null && before.next.hour <= hour) {
      before = before.next;
    }
    entry.next = before.next;
    before.next = entry;
  }

  /**
   * Moves the clock to the next entry, which holds good until something is scheduled; or to the
   * horizon, and then returns null.
   */
  @Nullable Entry next() {
    for (; word < occupied.length; word++) {
      long bits = occupied[word];
      if (bits != 0) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        Entry entry = Objects.requireNonNull(slots[slot]);
        slots[slot] = entry.next;
        occupied[word] = entry.next == null ? bits & (bits - 1) : bits;
        entry.next = spent;
        spent = entry;
        now = entry.hour;
        return entry;
      }
    }
    now = horizonHours;
    return null;
  }

  Stream<Entry> pending() {
    return Stream.concat(Arrays.stream(slots), Stream.of(beyondHorizon))
        .flatMap(first -> Stream.iterate(first, Objects::nonNull, entry -> entry.next));
  }
}
