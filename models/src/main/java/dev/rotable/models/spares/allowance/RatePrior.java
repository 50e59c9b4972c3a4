package dev.rotable.models.spares.allowance;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** At least one count must be above zero. */
  static RatePrior fit(List<Long> counts) {
    Map<Long, Integer> histogram = new TreeMap<>();
    counts.forEach(count -> histogram.merge(count, 1, Integer::sum));
    double mean = counts.stream().mapToLong(Long::longValue).average().orElseThrow();
    double low = LEAST_SHAPE;
    double high = MOST_SHAPE;
    while (high - low > 1e-5) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (new RatePrior(left, mean).logLikelihood(histogram)
          < new RatePrior(right, mean).logLikelihood(histogram)) {
        low = left;
      } else {
        high = right;
      }
    }
    return new RatePrior(low, mean);
  }

  /** The demands to expect in as long a time again, of a part that had so many. */
  double expected(long count) {
    return (shape + count) / (1 + shape / mean);
  }

  /** The standard error of that, as a share of it. */
  double relativeError(long count) {
    return 1 / Math.sqrt(shape + count);
  }

  private double logLikelihood(Map<Long, Integer> histogram) {
    double sum = 0;
    for (Map.Entry<Long, Integer> bar : histogram.entrySet()) {
      long count = bar.getKey();
      sum +=
          bar.getValue()
              * (LogGamma.value(shape + count)
                  - LogGamma.value(shape)
                  - shape * Math.log1p(mean / shape)
                  - count * Math.log1p(shape / mean));
    }
    return sum;
  }
}
