package dev.rotable.models.reliability;

import dev.rotable.models.Require;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The exact conditional test of whether a Poisson rate rose (Przyborowski and Wilenski 1940). If
 * the rate is unchanged, each event falls in the recent period with a probability equal to that
 * period's share of the hours, so the test holds its level however small the counts are.
 */
public record RateRise(
    int earlierEvents, double earlierHours, int recentEvents, double recentHours) {

  public RateRise {
    Require.nonNegative("earlier events", earlierEvents);
    Require.positive("earlier hours", earlierHours);
    Require.nonNegative("recent events", recentEvents);
    Require.positive("recent hours", recentHours);
  }

  /** The chance of at least this many recent events at an unchanged rate. */
  public double pValue() {
    return recentEvents == 0
        ? 1
        : BinomialDistribution.of(earlierEvents + recentEvents, recentShare())
            .survivalProbability(recentEvents - 1);
  }

  /** The p-value had every event been recent: the least that this many events can give. */
  double leastPValue() {
    return Math.pow(recentShare(), earlierEvents + recentEvents);
  }

  private double recentShare() {
    return recentHours / (earlierHours + recentHours);
  }
}
