package dev.rotable.models.avcal;

import dev.rotable.models.avcal.Channel.Orders;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One random history of removals and inductions. As in Parsons (1989), flying goes on whatever is
 * short, so the history does not depend on the stock and every scenario can share it.
 */
final class Replication {
  static final int TICKS_PER_DAY = 1 << 16;

  /** Those from aircraft first, then those from each parent part in turn. */
  final Channel[] channels;

  final OrderBook orders;

  /** Every order, by part and then by time. Part p's start at {@code firstOrder[p]}. */
  final Ints queue = new Ints();

  final int[] firstOrder;

  /** When each unit that the shop can repair was inducted, laid out like the queue. */
  final Ints repairs = new Ints();

  final int[] firstRepair;
  final long[] unitsOrdered;

  private final int days;
  private final double[] bcmRates;
  private final int[] firstChannel;
  private final Ints inductions = new Ints();
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;

  Replication(Operation operation, int days, UniformRandomProvider random) {
    int parts = operation.parts().size();
    this.days = days;
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
    this.bcmRates = operation.parts().stream().mapToDouble(Part::bcmRate).toArray();
    this.channels = channels(operation);
    this.orders = new OrderBook(parts);
    this.firstOrder = new int[parts + 1];
    this.firstRepair = new int[parts + 1];
    this.unitsOrdered = new long[parts];
    this.firstChannel = new int[parts + 1];
    for (int part = 0, channel = 0; part <= parts; part++) {
      while (channel < channels.length && parentPart(channels[channel]) < part) {
        channel++;
      }
      firstChannel[part] = channel;
    }
  }

  /** Replaces the history with a new one. */
  void draw() {
    orders.clear();
    queue.clear();
    repairs.clear();
    for (int channel = 0; channel < firstChannel[0]; channel++) {
      fly(channel, channels[channel].halting(), 0);
      fly(channel, channels[channel].idle(), OrderBook.IDLE);
    }
    for (int part = 0; part < unitsOrdered.length; part++) {
      orders.enqueue(part, queue);
      firstOrder[part + 1] = queue.size();
      induct(part);
      firstRepair[part + 1] = repairs.size();
      if (inductions.size() > 0) {
        orderSubParts(part);
      }
    }
  }

  private void fly(int channel, Orders stream, int action) {
    for (double day = gap(stream); day < days; day += gap(stream)) {
      place(channel, stream, (int) (day * TICKS_PER_DAY), action);
    }
  }

  private void induct(int part) {
    boolean entersShop = bcmRates[part] < 1 || firstChannel[part] < firstChannel[part + 1];
    inductions.clear();
    unitsOrdered[part] = 0;
    for (int next = firstOrder[part]; next < firstOrder[part + 1]; next++) {
      int order = queue.get(next);
      unitsOrdered[part] += orders.units(order);
      for (int unit = 0; entersShop && unit < orders.units(order); unit++) {
        inductions.add(orders.tick(order));
        if (random.nextDouble() >= bcmRates[part]) {
          repairs.add(orders.tick(order));
        }
      }
    }
  }

  /** The whole part of an exponential gap is geometric: it skips to the next order in one draw. */
  private void orderSubParts(int part) {
    for (int channel = firstChannel[part]; channel < firstChannel[part + 1]; channel++) {
      Orders halting = channels[channel].halting();
      for (double at = firstRepair[part] + gap(halting);
          at < repairs.size();
          at = (int) at + 1 + gap(halting)) {
        place(channel, halting, repairs.get((int) at), (int) at);
      }
      Orders idle = channels[channel].idle();
      for (double at = gap(idle); at < inductions.size(); at = (int) at + 1 + gap(idle)) {
        place(channel, idle, inductions.get((int) at), OrderBook.IDLE);
      }
    }
  }

  private double gap(Orders stream) {
    return stream.intensity() == 0
        ? Double.POSITIVE_INFINITY
        : exponential.sample() / stream.intensity();
  }

  private void place(int channel, Orders stream, int tick, int action) {
    int units = (int) (stream.units() + random.nextDouble());
    orders.place(channels[channel].child(), tick, units, channel, action);
  }

  private static Channel[] channels(Operation operation) {
    List<Channel> channels = new ArrayList<>();
    for (int part = 0; part < operation.parts().size(); part++) {
      for (Operation.Flow flow : operation.flowsInto(part)) {
        channels.add(Channel.of(operation, part, flow));
      }
    }
    channels.sort(Comparator.comparingInt(Replication::parentPart));
    return channels.toArray(Channel[]::new);
  }

  private static int parentPart(Channel channel) {
    return channel.kind() == Parent.Kind.PART ? channel.parent() : -1;
  }
}
