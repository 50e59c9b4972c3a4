package dev.rotable.models.lateral;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The clock, and the events to come. Events of one hour happen in the order they were scheduled.
 *
 * <p>It is a calendar: the horizon is cut into slots, and each holds a ring of entries in which the
 * first follows the last. Most of a replication's time goes on branches that the processor cannot
 * predict, so the usual paths here do not ask whether a slot is empty.
 */
final class Agenda {
  static final int NONE = -1;

  /** Stands for the last entry of an empty slot. Its hour is 0, so any entry may follow it. */
  private static final int EMPTY = 0;

  private static final int FIRST_ENTRIES = 64;

  /** The last entry of each slot. One more slot holds, in no order, what is beyond the horizon. */
  private final int[] lastOfSlot;

  /** A bit for each slot within the horizon that holds an entry. */
  private final long[] occupied;

  private final double horizonHours;
  private final double slotsPerHour;

  // An entry is an index into these.
  private double[] hours = new double[FIRST_ENTRIES];
  private Event[] events = new Event[FIRST_ENTRIES];
  private int[] subjects = new int[FIRST_ENTRIES];
  private int[] parts = new int[FIRST_ENTRIES];
  private int[] following = new int[FIRST_ENTRIES];

  private int firstFree;
  private int word;
  private double now;

  /** An event, and the aircraft or base and the part that it concerns. */
  record Entry(Event event, int subject, int part) {}

  Agenda(double horizonHours, int slots) {
    this.horizonHours = horizonHours;
    occupied = new long[slots / Long.SIZE + 1];
    lastOfSlot = new int[occupied.length * Long.SIZE + 1];
    slotsPerHour = (lastOfSlot.length - 2) / horizonHours;
    freeFrom(EMPTY + 1);
  }

  /** Back to hour 0, with nothing due. */
  void clear() {
    Arrays.fill(lastOfSlot, EMPTY);
    Arrays.fill(occupied, 0);
    freeFrom(EMPTY + 1);
    word = 0;
    now = 0;
  }

  double now() {
    return now;
  }

  /** The hour must not be past. */
  void schedule(double hour, Event event, int subject, int part) {
    if (firstFree == EMPTY) {
      grow();
    }
    int entry = firstFree;
    firstFree = following[entry];
    hours[entry] = hour;
    events[entry] = event;
    subjects[entry] = subject;
    parts[entry] = part;
    if (hour > horizonHours) {
      append(entry, lastOfSlot.length - 1);
      return;
    }
    int slot = (int) (hour * slotsPerHour);
    occupied[slot >> 6] |= 1L << slot;
    int before = lastOfSlot[slot];
    if (hours[before] <= hour) {
      append(entry, slot);
      return;
    }
    while (hours[following[before]] <= hour) {
      before = following[before];
    }
    link(entry, before);
  }

  /** Whether anything more is due by the horizon. If not, the clock moves there. */
  boolean hasNext() {
    for (; word < occupied.length; word++) {
      if (occupied[word] != 0) {
        return true;
      }
    }
    now = horizonHours;
    return false;
  }

  /** Moves the clock to the entry that {@link #hasNext} found, and takes it out. */
  Entry next() {
    int slot = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
    int last = lastOfSlot[slot];
    int first = following[last];
    following[last] = following[first];
    int staysOccupied = Integer.signum(first ^ last);
    lastOfSlot[slot] = last * staysOccupied;
    occupied[word] ^= (1L - staysOccupied) << slot;
    following[first] = firstFree;
    firstFree = first;
    now = hours[first];
    return entry(first);
  }

  /** What is still due, in no order, so that a test can account for every unit. */
  Stream<Entry> pending() {
    return Arrays.stream(lastOfSlot)
        .filter(last -> last != EMPTY)
        .flatMap(
            last ->
                IntStream.iterate(
                    last, i -> i != EMPTY, i -> following[i] == last ? EMPTY : following[i]))
        .mapToObj(this::entry);
  }

  private Entry entry(int index) {
    return new Entry(events[index], subjects[index], parts[index]);
  }

  private void append(int entry, int slot) {
    following[EMPTY] = entry; // In an empty slot the entry then follows itself.
    link(entry, lastOfSlot[slot]);
    lastOfSlot[slot] = entry;
  }

  private void link(int entry, int before) {
    following[entry] = following[before];
    following[before] = entry;
  }

  private void grow() {
    int length = 2 * hours.length;
    hours = Arrays.copyOf(hours, length);
    events = Arrays.copyOf(events, length);
    subjects = Arrays.copyOf(subjects, length);
    parts = Arrays.copyOf(parts, length);
    following = Arrays.copyOf(following, length);
    freeFrom(length / 2);
  }

  private void freeFrom(int first) {
    firstFree = first;
    for (int entry = first; entry < following.length - 1; entry++) {
      following[entry] = entry + 1;
    }
    following[following.length - 1] = EMPTY;
  }
}
