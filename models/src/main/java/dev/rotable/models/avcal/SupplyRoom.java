package dev.rotable.models.avcal;

import static dev.rotable.models.avcal.Replication.TICKS_PER_DAY;

import java.util.Arrays;

/**
 * Plays a stock against a replication, from the lowest indenture level up. Orders are filled first
 * come, first served, and holes are consolidated by cannibalization in the shop and on aircraft.
 */
final class SupplyRoom {
  /** Later than any horizon, yet safe to add a repair time to. */
  private static final int NEVER = Integer.MAX_VALUE / 2;

  /** By aircraft type, at the end of each day: the actions awaiting parts. */
  final int[][] awp;

  /** Likewise, the most actions that await any one part: the aircraft that they keep down. */
  final int[][] down;

  /** Whether each part had an aircraft waiting at the end of some day. */
  final boolean[] haltedAircraft;

  private final Replication history;
  private final int days;
  private final int[] repairTicks;
  private final Ints repairStarts = new Ints();

  /** The current part's waiting orders, each as its channel and its place in the queue. */
  private long[] waits = new long[16];

  private int[] fills = new int[16];

  SupplyRoom(Operation operation, Replication history, int days) {
    this.history = history;
    this.days = days;
    this.awp = new int[operation.airWing().size()][days];
    this.down = new int[operation.airWing().size()][days];
    this.haltedAircraft = new boolean[operation.parts().size()];
    this.repairTicks =
        operation.parts().stream()
            .mapToInt(part -> (int) Math.min(NEVER, part.repairDays() * TICKS_PER_DAY))
            .toArray();
  }

  void play(double[] stocks) {
    for (int type = 0; type < awp.length; type++) {
      Arrays.fill(awp[type], 0);
      Arrays.fill(down[type], 0);
    }
    Arrays.fill(haltedAircraft, false);
    repairStarts.copyFrom(history.repairs);
    if (fills.length < history.queue.size()) {
      fills = new int[2 * history.queue.size()];
      waits = new long[fills.length];
    }
    for (int part = stocks.length - 1; part >= 0; part--) {
      if (history.unitsOrdered[part] > stocks[part]) {
        haltParents(issue(part, (long) stocks[part]), stocks);
      }
    }
  }

  /** Finds when each order is filled, and returns the number that halt something meanwhile. */
  private int issue(int part, long stock) {
    int count = 0;
    long owed = -stock;
    for (int place = history.firstOrder[part]; place < history.firstOrder[part + 1]; place++) {
      int order = history.queue.get(place);
      owed += history.orders.units(order);
      if (owed > 0 && history.orders.action(order) != OrderBook.IDLE) {
        long repair = history.firstRepair[part] + owed - 1;
        fills[place] =
            repair < history.firstRepair[part + 1]
                ? Math.min(NEVER, repairStarts.get((int) repair) + repairTicks[part])
                : NEVER;
        if (fills[place] > history.orders.tick(order)) {
          waits[count++] = (long) history.orders.channel(order) << Integer.SIZE | place;
        }
      }
    }
    if (count > 1) {
      Arrays.sort(waits, 0, count);
    }
    return count;
  }

  private void haltParents(int count, double[] stocks) {
    int from = 0;
    while (from < count) {
      int to = from + 1;
      while (to < count && channel(to) == channel(from)) {
        to++;
      }
      Channel channel = history.channels[channel(from)];
      if (channel.kind() == Parent.Kind.AIRCRAFT) {
        haltAircraft(channel, from, to);
      } else if (history.unitsOrdered[channel.parent()] > stocks[channel.parent()]) {
        delayRepairs(channel.parent(), from, to);
      }
      from = to;
    }
  }

  private void haltAircraft(Channel channel, int from, int to) {
    int[] typeAwp = awp[channel.parent()];
    int[] typeDown = down[channel.parent()];
    int ordered = from;
    int filled = from;
    while (filled < to) {
      int day = Math.min(orderDay(ordered, to), fillDay(filled));
      if (ordered < to && orderDay(ordered, to) == day) {
        ordered++;
      } else if (day < days) {
        filled++;
      } else {
        return;
      }
      int waiting = ordered - filled;
      int until = waiting == 0 ? day : Math.min(orderDay(ordered, to), fillDay(filled));
      haltedAircraft[channel.child()] |= until > day;
      for (; day < until; day++) {
        typeAwp[day] += waiting;
        typeDown[day] = Math.max(typeDown[day], waiting);
      }
    }
  }

  /**
   * With cannibalization, the n-th repair can start once each sub-part allows n repairs. For this
   * sub-part that is the n-th earliest of its fills and of the inductions that do not wait for it.
   */
  private void delayRepairs(int parent, int from, int to) {
    int end = history.firstRepair[parent + 1];
    int free = action(from);
    int skipped = from;
    int filled = from;
    for (int repair = free; filled < to; repair++) {
      while (skipped < to && action(skipped) == free) {
        skipped++;
        free++;
      }
      boolean freeIsNext = free < end && history.repairs.get(free) < fill(filled);
      repairStarts.raise(repair, freeIsNext ? history.repairs.get(free++) : fill(filled++));
    }
  }

  private int channel(int wait) {
    return (int) (waits[wait] >>> Integer.SIZE);
  }

  private int action(int wait) {
    return history.orders.action(order(wait));
  }

  private int order(int wait) {
    return history.queue.get((int) waits[wait]);
  }

  private int fill(int wait) {
    return fills[(int) waits[wait]];
  }

  private int orderDay(int wait, int end) {
    return wait < end ? history.orders.tick(order(wait)) / TICKS_PER_DAY : days;
  }

  private int fillDay(int wait) {
    return Math.min(days, fill(wait) / TICKS_PER_DAY);
  }
}
