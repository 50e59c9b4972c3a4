package dev.rotable.models.pool;

import dev.rotable.models.Require;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of whole numbers, drawn by inversion, so that the same random number gives a
 * shorter turnaround under a shorter mean.
 */
public final class Distribution {
  private static final double NEGLIGIBLE = 1e-12;

  private final @Nullable Family family;
  private final int from;
  private final double mean;
  private final int[] values;
  private final double[] chances;
  private final double[] cumulative;

  private Distribution(@Nullable Family family, int from, double mean, Map<Integer, Double> table) {
    this.family = family;
    this.from = from;
    this.mean = mean;
    values = table.keySet().stream().mapToInt(Integer::intValue).toArray();
    chances = table.values().stream().mapToDouble(Double::doubleValue).toArray();
    cumulative = chances.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  /** A law whose least value is {@code from}. */
  public static Distribution of(Family family, int from, double mean) {
    Require.that(mean >= from, "mean", mean, "at least " + from);
    DiscreteDistribution law = family.law(mean - from);
    Map<Integer, Double> table = new TreeMap<>();
    int last = law.inverseSurvivalProbability(NEGLIGIBLE);
    for (int value = 0; value <= last; value++) {
      table.put(from + value, law.probability(value));
    }
    return new Distribution(family, from, mean, table);
  }

  /** Each value as often as it was observed. */
  public static Distribution empirical(Frequencies observed) {
    Map<Integer, Double> table = new TreeMap<>();
    double size = (double) observed.size();
    observed.counts().forEach((value, count) -> table.put(value, count / size));
    return new Distribution(null, 0, observed.mean(), table);
  }

  /** Null for a distribution that is only a table. */
  public @Nullable Family family() {
    return family;
  }

  public double mean() {
    return mean;
  }

  /** The value that a uniform random number stands for. */
  int quantile(double uniform) {
    int found = Arrays.binarySearch(cumulative, uniform);
    return values[Math.min(values.length - 1, found < 0 ? -found - 1 : found + 1)];
  }

  /** The same chances for other values, as when a day's demand is capped. */
  public Distribution map(IntUnaryOperator change) {
    Map<Integer, Double> table = new TreeMap<>();
    double changedMean = 0;
    for (int i = 0; i < values.length; i++) {
      int value = Require.nonNegative("value", change.applyAsInt(values[i]));
      table.merge(value, chances[i], Double::sum);
      changedMean += value * chances[i];
    }
    return new Distribution(null, 0, changedMean, table);
  }

  /**
   * The same shape with another mean. A law keeps its family. A table is stretched, and each value
   * shared between the whole numbers on either side of it.
   */
  public Distribution withMean(double target) {
    Require.nonNegative("mean", target);
    if (target == mean) {
      return this;
    }
    if (family != null && target >= from) {
      return of(family, from, target);
    }
    if (family != null && mean > from) {
      return of(family, from, from).withMean(target);
    }
    Map<Integer, Double> table = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      double stretched = mean == 0 ? target : values[i] * target / mean;
      int below = (int) Math.min(stretched, Integer.MAX_VALUE - 1);
      double share = Math.min(1, stretched - below);
      table.merge(below, chances[i] * (1 - share), Double::sum);
      table.merge(below + 1, chances[i] * share, Double::sum);
    }
    table.values().removeIf(chance -> chance == 0);
    return new Distribution(null, 0, target, table);
  }
}
