package dev.rotable.models.avcal;

import java.util.Arrays;

/** The orders of one replication, numbered as they are placed and then queued part by part. */
final class OrderBook {
  /** The action of an order that halts nothing. */
  static final int IDLE = -1;

  private static final int END = -1;

  private final Ints ticks = new Ints();
  private final Ints units = new Ints();
  private final Ints channels = new Ints();
  private final Ints actions = new Ints();
  private final Ints previous = new Ints();
  private final int[] latest;
  private long[] scratch = new long[16];

  OrderBook(int parts) {
    latest = new int[parts];
  }

  void clear() {
    ticks.clear();
    units.clear();
    channels.clear();
    actions.clear();
    previous.clear();
    Arrays.fill(latest, END);
  }

  void place(int part, int tick, int quantity, int channel, int action) {
    previous.add(latest[part]);
    latest[part] = ticks.size();
    ticks.add(tick);
    units.add(quantity);
    channels.add(channel);
    actions.add(action);
  }

  /** Appends a part's orders to the queue: earliest first, and as placed within a tick. */
  void enqueue(int part, Ints queue) {
    int count = 0;
    for (int order = latest[part]; order != END; order = previous.get(order)) {
      if (count == scratch.length) {
        scratch = Arrays.copyOf(scratch, 2 * count);
      }
      scratch[count++] = (long) ticks.get(order) << Integer.SIZE | order;
    }
    if (count > 1) {
      Arrays.sort(scratch, 0, count);
    }
    for (int next = 0; next < count; next++) {
      queue.add((int) scratch[next]);
    }
  }

  int tick(int order) {
    return ticks.get(order);
  }

  int units(int order) {
    return units.get(order);
  }

  int channel(int order) {
    return channels.get(order);
  }

  /** {@link #IDLE}, or for a sub-part the index of the repair that waits for it. */
  int action(int order) {
    return actions.get(order);
  }
}
