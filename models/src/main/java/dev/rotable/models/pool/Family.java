package dev.rotable.models.pool;

import dev.rotable.models.Require;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** The laws that can be fitted to whole numbers by their mean. */
public enum Family {
  GEOMETRIC,
  POISSON;

  /** The greatest mean, which bounds the table that a law is drawn from. */
  private static final int MAX_MEAN = 10_000;

  /** The law from 0 with this mean. */
  DiscreteDistribution law(double mean) {
    Require.that(mean >= 0 && mean <= MAX_MEAN, "mean", mean, "from 0 to " + MAX_MEAN);
    return this == GEOMETRIC || mean == 0
        ? GeometricDistribution.of(1 / (1 + mean))
        : PoissonDistribution.of(mean);
  }
}
