package dev.rotable.models.spares.allowance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * A gamma distribution of demand rates among a site's parts, fitted to their counts by maximum
 * likelihood. It lends a rarely seen part the experience of the rest, and leaves a common one as
 * measured.
 *
 * @param mean demands for a part in the time observed
 */
record RatePrior(double shape, double mean) {
  private static final double LEAST_SHAPE = 0.05;

  /** A few parts that happen to look alike must not outweigh more than one demand of evidence. */
  private static final double MOST_SHAPE = 1;

  private static final int ROUNDS = 30;
  private static final int SHORT_PRODUCT = 16;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A part's demands, and the factor on the mean that is expected of it. */
  record Count(long demands, double exposure) {}

  /** At least one count must be above zero. */
  static RatePrior fit(List<Long> counts) {
    Map<Count, Integer> histogram = new LinkedHashMap<>();
    counts.stream()
        .sorted()
        .forEach(count -> histogram.merge(new Count(count, 1), 1, Integer::sum));
    return fit(histogram, MOST_SHAPE, false);
  }

  /**
   * From the number of parts with each count.
   *
   * @param lacksZeros whether parts are known only once they are demanded
   */
  static RatePrior fit(Map<Count, Integer> histogram, double mostShape, boolean lacksZeros) {
    double exposure = 0;
    double demands = 0;
    for (Map.Entry<Count, Integer> bar : histogram.entrySet()) {
      exposure += bar.getValue() * bar.getKey().exposure;
      demands += (double) bar.getValue() * bar.getKey().demands;
    }
    // Parts that were never demanded still may be.
    double average = Math.max(demands, 0.5) / exposure;
    double low = LEAST_SHAPE;
    double high = mostShape;
    while (high - low > 1e-3 * high) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (of(left, average, lacksZeros).logLikelihood(histogram, lacksZeros)
          < of(right, average, lacksZeros).logLikelihood(histogram, lacksZeros)) {
        low = left;
      } else {
        high = right;
      }
    }
    return of(low, average, lacksZeros);
  }

  /** The prior of this shape under which the parts that are known have this average count. */
  private static RatePrior of(double shape, double average, boolean lacksZeros) {
    RatePrior prior = new RatePrior(shape, average);
    for (int i = 0; lacksZeros && i < ROUNDS; i++) {
      prior = new RatePrior(shape, average * prior.chanceOfAny());
    }
    return prior;
  }

  RatePrior times(double factor) {
    return new RatePrior(shape, mean * factor);
  }

  /** The logarithm of the chance of a count: the negative binomial distribution. */
  double logChance(long count) {
    double none = -shape * Math.log1p(mean / shape);
    if (count > SHORT_PRODUCT) {
      return none
          + LogGamma.value(shape + count)
          - LogGamma.value(shape)
          - LogGamma.value(count + 1.0)
          - count * Math.log1p(shape / mean);
    }
    double product = 1;
    for (int i = 0; i < count; i++) {
      product *= (shape + i) / (i + 1) * mean / (mean + shape);
    }
    return count == 0 ? none : none + Math.log(product);
  }

  private double chanceOfAny() {
    return -Math.expm1(logChance(0));
  }

  /** The demands to expect in as long a time again, of a part that had so many. */
  double expected(long count) {
    return (shape + count) / (1 + shape / mean);
  }

  /** The standard error of that, as a share of it. */
  double relativeError(long count) {
    return 1 / Math.sqrt(shape + count);
  }

  double logLikelihood(Map<Count, Integer> histogram, boolean lacksZeros) {
    double known = lacksZeros ? Math.log(chanceOfAny()) : 0;
    double sum = 0;
    for (Map.Entry<Count, Integer> bar : histogram.entrySet()) {
      sum +=
          bar.getValue() * (times(bar.getKey().exposure).logChance(bar.getKey().demands) - known);
    }
    return sum;
  }
}
