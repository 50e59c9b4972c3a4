package dev.rotable.models.spares.allowance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The size of each part's next order: one of its own earlier sizes, or one not yet seen.
 *
 * <p>How far a new size strays is learnt from the whole site, as the ratio of each order to the
 * typical size of its part's other orders. Where sizes never vary, none strays. How much that
 * experience counts beside a part's own is chosen by the score on the latest quarter of the months.
 */
final class OrderSizes {
  /** The site's experience counts as so many orders of the part's own. */
  private static final double[] WEIGHTS = {3, 0, 1, 10, 30};

  /** Typical sizes up to these stray alike. */
  private static final double[] CLASSES = {1.2, 2, 4, 16, Double.POSITIVE_INFINITY};

  /** The typical size of so few orders is a rough one, so the next order strays further from it. */
  private static final int FEW = 2;

  /** A busy part counts as so many orders, so that it does not speak for the whole site. */
  private static final double MOST_ORDERS = 10;

  /** Ratios and sizes are told apart by half octaves. */
  private static final double BINS_AN_E = 2 / Math.log(2);

  /** A larger ratio may be a mistyped quantity, which must not swell the orders of other parts. */
  private static final double WIDEST_RATIO = 100;

  private static final double LEAST_CHANCE = 1e-3;
  private static final int MOST_PARTS_SCORED = 2000;

  private final int origin;
  private final List<SortedMap<Long, Bin>> ratios = new ArrayList<>();
  private final Map<Kind, SortedMap<Long, Bin>> rare = new HashMap<>();
  private final Map<Kind, Sizes> unseen = new HashMap<>();
  private final TypicalSizes typicalSizes;
  private final double weight;

  private OrderSizes(List<PartLog> logs, int origin, double weight) {
    this.origin = origin;
    this.weight = weight;
    typicalSizes = new TypicalSizes(logs, origin);
    for (int i = 0; i < 4 * CLASSES.length; i++) {
      ratios.add(new TreeMap<>());
    }
    logs.forEach(this::learn);
    // Where sizes vary at all, the widest ratio so far is not the widest that can be.
    for (SortedMap<Long, Bin> seen : ratios) {
      if (seen.size() > 1) {
        add(seen, 2 * requireNonNull(seen.get(seen.lastKey())).mean(), 0.25);
      }
    }
  }

  static OrderSizes fit(List<PartLog> logs, int months) {
    int origin = months - months / 4;
    OrderSizes earlier = new OrderSizes(logs, origin, 0);
    List<PartLog> scored =
        logs.stream()
            .filter(log -> log.ordersBefore(origin) > 0 && log.ordersBefore(origin) < log.orders())
            .toList();
    double best = WEIGHTS[0];
    double bestScore = Double.NEGATIVE_INFINITY;
    for (double weight : WEIGHTS) {
      double score = 0;
      for (int i = 0; i < scored.size(); i += 1 + scored.size() / MOST_PARTS_SCORED) {
        score += earlier.score(scored.get(i), weight);
      }
      if (score > bestScore) {
        best = weight;
        bestScore = score;
      }
    }
    return new OrderSizes(logs, months, best);
  }

  /**
   * A part that was never ordered is taken to be like the rarely ordered ones of its price and, if
   * those are enough, of its allowance.
   */
  Sizes of(PartLog log) {
    if (log.orders() > 0) {
      return of(log, weight);
    }
    return unseen.computeIfAbsent(
        Kind.of(log),
        kind -> {
          SortedMap<Long, Bin> like = rare.getOrDefault(kind, new TreeMap<>());
          if (like.values().stream().mapToDouble(Bin::weight).sum() < MOST_ORDERS) {
            like = rare.getOrDefault(kind.ofAnyAllowance(), new TreeMap<>());
          }
          SortedMap<Integer, Double> sizes = new TreeMap<>();
          spread(like, 1, 1, sizes);
          return Sizes.of(sizes);
        });
  }

  private Sizes of(PartLog log, double siteWeight) {
    int orders = log.ordersBefore(origin);
    SortedMap<Integer, Double> sizes = new TreeMap<>();
    for (int k = 0; k < orders; k++) {
      sizes.merge(log.units[k], 1.0, Double::sum);
    }
    double typical = typicalSizes.of(log, orders, TypicalSizes.sumOfLogs(log, orders));
    spread(ratios(log, typical, orders), typical, siteWeight, sizes);
    return Sizes.of(sizes);
  }

  private double score(PartLog log, double siteWeight) {
    Sizes sizes = of(log, siteWeight);
    int known = log.ordersBefore(origin);
    double score = 0;
    for (int k = known; k < Math.min(log.orders(), known + MOST_ORDERS); k++) {
      double chance = LEAST_CHANCE;
      for (int j = 0; j < sizes.units.length; j++) {
        chance += octave(sizes.units[j]) == octave(log.units[k]) ? sizes.chance[j] : 0;
      }
      score += Math.log(chance);
    }
    return score;
  }

  private void learn(PartLog log) {
    int orders = log.ordersBefore(origin);
    double logs = TypicalSizes.sumOfLogs(log, orders);
    for (int k = 0; k < orders; k++) {
      if (orders > 1) {
        double others = typicalSizes.of(log, orders - 1, logs - Math.log(log.units[k]));
        add(
            ratios(log, others, orders - 1),
            Math.min(WIDEST_RATIO, log.units[k] / others),
            Math.min(1, MOST_ORDERS / orders));
      }
      if (orders <= FEW) {
        for (Kind kind : List.of(Kind.of(log), Kind.of(log).ofAnyAllowance())) {
          add(
              rare.computeIfAbsent(kind, unused -> new TreeMap<>()),
              Math.min(log.units[k], WIDEST_RATIO * typicalSizes.ofItsPrice(log)),
              1);
        }
      }
    }
  }

  private SortedMap<Long, Bin> ratios(PartLog log, double typical, int orders) {
    int size = 0;
    while (typical >= CLASSES[size]) {
      size++;
    }
    return ratios.get(
        4 * size
            + (orders <= FEW ? 0 : 2)
            + (typicalSizes.isLargeForItsPrice(log, typical) ? 1 : 0));
  }

  /** Shares a weight among the multiples of a size. With no ratio known, the size has it all. */
  private static void spread(
      SortedMap<Long, Bin> ratios, double size, double weight, SortedMap<Integer, Double> sizes) {
    Collection<Bin> bins = ratios.isEmpty() ? List.of(new Bin(1, 1)) : ratios.values();
    double all = bins.stream().mapToDouble(Bin::weight).sum();
    for (Bin bin : bins) {
      int units = (int) Math.max(1, Math.rint(size * bin.mean()));
      sizes.merge(units, weight * bin.weight / all, Double::sum);
    }
  }

  private static void add(SortedMap<Long, Bin> bins, double value, double weight) {
    bins.merge(
        Math.round(Math.log(value) * BINS_AN_E),
        new Bin(weight, weight * value),
        (one, other) -> new Bin(one.weight + other.weight, one.sum + other.sum));
  }

  private static int octave(int units) {
    return Integer.numberOfLeadingZeros(units);
  }

  /** The powers of ten of a price, and of two of an allowance. */
  private record Kind(long price, int allowance) {
    static Kind of(PartLog log) {
      return new Kind((long) Math.floor(Math.log10(log.price())), octave(log.part.allowance()));
    }

    Kind ofAnyAllowance() {
      return new Kind(price, -1);
    }
  }

  private record Bin(double weight, double sum) {
    double mean() {
      return sum / weight;
    }
  }
}
