package dev.rotable.models.internal.screen;

import dev.rotable.models.Require;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** A negative binomial count: Poisson, with a mean that is itself uncertain. */
public record Count(double mean, double variance) {
  /** Below this mean, adding up the terms is quicker than a search of the beta function. */
  private static final double SMALL_MEAN = 300;

  public Count {
    Require.positive("mean count", mean);
    Require.that(variance > mean, "variance", variance, "above the mean of " + mean);
  }

  double chanceOfAtLeast(long events) {
    return events <= 0 ? 1 : RegularizedBeta.complement(mean / variance, size(), (double) events);
  }

  /** The least count that is not exceeded with this probability. */
  public long quantile(double probability) {
    if (mean < SMALL_MEAN) {
      double term = Math.pow(mean / variance, size());
      long count = 0;
      for (double sum = term; sum < probability && term > 0; sum += term) {
        term *= (size() + count) / (count + 1) * (1 - mean / variance);
        count++;
      }
      return count;
    }
    long low = 0;
    // Cantelli's inequality puts the quantile no higher.
    long high = (long) (mean + Math.sqrt(variance * probability / (1 - probability))) + 1;
    while (low < high) {
      long middle = (low + high) / 2;
      if (1 - chanceOfAtLeast(middle + 1) >= probability) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double size() {
    return mean * mean / (variance - mean);
  }
}
