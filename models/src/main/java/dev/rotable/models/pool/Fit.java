package dev.rotable.models.pool;

import dev.rotable.models.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/**
 * A law fitted to observations by their mean, with its chi-square test (Hase's tables 3 and 4).
 *
 * @param from the law's least value
 */
public record Fit(Family family, int from, double mean, double logLikelihood, List<Bin> bins) {
  /** The rule that gives the bins of both published tables. */
  private static final double LEAST_EXPECTED = 3;

  private static final double SIGNIFICANCE = 0.05;

  /** The values from {@code least} to {@code most}; the last bin has no end. */
  public record Bin(int least, OptionalInt most, long observed, double expected) {
    public double chiSquare() {
      return (observed - expected) * (observed - expected) / expected;
    }
  }

  /** The observations must be at least {@code from}. */
  public static Fit of(Family family, int from, Frequencies observed) {
    Require.that(observed.least() >= from, "observation", observed.least(), "at least " + from);
    DiscreteDistribution law = family.law(observed.mean() - from);
    double logLikelihood =
        observed.counts().entrySet().stream()
            .mapToDouble(e -> e.getValue() * Math.log(law.probability(e.getKey() - from)))
            .sum();
    return new Fit(family, from, observed.mean(), logLikelihood, bins(law, from, observed));
  }

  /** The likeliest of the fits, or the observations themselves if its test rejects it. */
  public static Distribution best(List<Fit> fits, Frequencies observed) {
    return fits.stream()
        .max(Comparator.comparingDouble(Fit::logLikelihood))
        .filter(fit -> !fit.isRejected())
        .map(fit -> Distribution.of(fit.family, fit.from, fit.mean))
        .orElseGet(() -> Distribution.empirical(observed));
  }

  public double chiSquare() {
    return bins.stream().mapToDouble(Bin::chiSquare).sum();
  }

  /** The bins, less one for their total and one for the mean. */
  public int degreesOfFreedom() {
    return Math.max(0, bins.size() - 2);
  }

  /** Empty if the observations are too few to test. */
  public OptionalDouble pValue() {
    return degreesOfFreedom() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            ChiSquaredDistribution.of(degreesOfFreedom()).survivalProbability(chiSquare()));
  }

  public boolean isRejected() {
    return pValue().orElse(1) < SIGNIFICANCE;
  }

  private static List<Bin> bins(DiscreteDistribution law, int from, Frequencies observed) {
    List<Bin> bins = new ArrayList<>();
    long size = observed.size();
    long binned = 0;
    long count = 0;
    double expected = 0;
    int least = 0;
    for (int value = 0; size * law.survivalProbability(value) >= LEAST_EXPECTED; value++) {
      count += observed.counts().getOrDefault(from + value, 0L);
      expected += size * law.probability(value);
      if (expected >= LEAST_EXPECTED) {
        bins.add(new Bin(from + least, OptionalInt.of(from + value), count, expected));
        binned += count;
        count = 0;
        expected = 0;
        least = value + 1;
      }
    }
    double rest = size * law.survivalProbability(least - 1);
    bins.add(new Bin(from + least, OptionalInt.empty(), size - binned, rest));
    return List.copyOf(bins);
  }
}
