package dev.rotable.models.cost;

import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The cost of planned flying at the rates on record.
 *
 * <p>A sum of Poisson counts with unequal costs is treated as a scaled Poisson count of the same
 * mean and variance, whose bounds are gamma quantiles. Where all jobs cost the same, {@code mean}
 * is therefore the exact chi-square interval of their count.
 *
 * @param mean bounds on the expected cost, from the uncertainty of the counts on record
 * @param outturn bounds on what will be spent, which add the chance in the planned flying itself
 */
public record BudgetForecast(double expected, Interval mean, Interval outturn) {
  public record Interval(double lower, double upper) {}

  /** Flight hours that are planned for the fleet with the given history. */
  public record Plan(CostHistory history, double flightHours) {
    public Plan {
      Domain.AMOUNT.check("planned flight hours", flightHours);
    }
  }

  /** Both intervals are two-sided at the given confidence. */
  public static BudgetForecast of(List<Plan> plans, double confidence) {
    Domain.PROBABILITY.check("confidence", confidence);
    double expected = 0;
    double recordVariance = 0;
    double futureVariance = 0;
    for (Plan plan : plans) {
      double scale = plan.flightHours() / plan.history().flightHours();
      expected += scale * plan.history().cost();
      recordVariance += scale * scale * plan.history().sumOfSquares();
      futureVariance += scale * plan.history().sumOfSquares();
    }
    return new BudgetForecast(
        expected,
        bounds(expected, recordVariance, confidence),
        bounds(expected, recordVariance + futureVariance, confidence));
  }

  private static Interval bounds(double mean, double variance, double confidence) {
    if (mean == 0 || variance == 0) {
      return new Interval(mean, mean);
    }
    double weight = variance / mean;
    double count = mean / weight;
    double tail = (1 - confidence) / 2;
    return new Interval(
        GammaDistribution.of(count, weight).inverseCumulativeProbability(tail),
        GammaDistribution.of(count + 1, weight).inverseSurvivalProbability(tail));
  }
}
