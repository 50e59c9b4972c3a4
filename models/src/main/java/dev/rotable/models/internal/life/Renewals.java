package dev.rotable.models.internal.life;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.screen.Count;
import java.util.List;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The removals to come in a fleet, from the present ages of its units. Each unit that fails is
 * replaced by one of age 0.
 *
 * @param variance from chance alone, were the law known
 */
public record Renewals(double mean, double variance) {
  // Five-point Gauss-Legendre quadrature on [0, 1].
  private static final double[] NODES = {0.046910077, 0.230765345, 0.5, 0.769234655, 0.953089923};
  private static final double[] WEIGHTS = {
    0.118463443, 0.239314335, 0.284444444, 0.239314335, 0.118463443
  };

  private static final double NEXT_TO_NONE = 1e-6;

  /** Units of one age, and the hours that each of their positions will fly. */
  public record Flying(double ageHours, double plannedHours, long units) {}

  /**
   * The mean removals, and a prediction interval that covers chance and the doubt about the fit.
   *
   * @param dispersion by what factor the counts are known to vary more than the law explains
   */
  public static Bounded forecast(
      WeibullFit fit, List<Flying> fleet, double dispersion, double confidence) {
    Renewals best = of(fit.law(), fleet);
    if (best.mean < NEXT_TO_NONE) {
      return new Bounded(best.mean, 0, 0);
    }
    double byShape = (of(fit.shifted(1, 0), fleet).mean - of(fit.shifted(-1, 0), fleet).mean) / 2;
    double byRate = best.mean * Math.log(of(fit.shifted(0, 1), fleet).mean / best.mean);
    double variance = dispersion * (best.variance + byShape * byShape + byRate * byRate);
    return new Bounded(
        best.mean,
        quantile(best.mean, variance, (1 - confidence) / 2),
        quantile(best.mean, variance, (1 + confidence) / 2));
  }

  static Renewals of(Weibull law, List<Flying> fleet) {
    double mostHours = fleet.stream().mapToDouble(Flying::plannedHours).max().orElse(0);
    if (mostHours == 0) {
      return new Renewals(0, 0);
    }
    RenewalFunction afterFirst = new RenewalFunction(law, mostHours);
    double mean = 0;
    double variance = 0;
    for (Flying flying : fleet) {
      Renewals one = inOnePosition(law, flying, afterFirst);
      mean += flying.units * one.mean;
      variance += flying.units * one.variance;
    }
    return new Renewals(mean, variance);
  }

  /** Averages over the age at which the unit that is on now fails, by that age's quantiles. */
  private static Renewals inOnePosition(Weibull law, Flying flying, RenewalFunction afterFirst) {
    double survived = law.cumulativeHazard(flying.ageHours);
    double end = flying.ageHours + flying.plannedHours;
    double fails = -Math.expm1(survived - law.cumulativeHazard(end));
    double mean = 0;
    double square = 0;
    for (int i = 0; i < NODES.length; i++) {
      // The age is steep in its quantile at both ends, so the nodes are drawn towards those.
      double t = NODES[i];
      double quantile = t * t * (3 - 2 * t);
      double chance = fails * WEIGHTS[i] * 6 * t * (1 - t);
      double hoursLeft = end - law.ageAtHazard(survived - Math.log(1 - fails * quantile));
      double more = afterFirst.mean(hoursLeft);
      mean += chance * (1 + more);
      square += chance * (1 + 2 * more + afterFirst.meanSquare(hoursLeft));
    }
    return new Renewals(mean, Math.max(0, square - mean * mean));
  }

  /** Wear-out makes counts steadier than Poisson's, as a binomial is. */
  private static double quantile(double mean, double variance, double probability) {
    if (variance > mean) {
      return (double) new Count(mean, variance).quantile(probability);
    }
    int trials = (int) Math.ceil(mean * mean / (mean - variance));
    return BinomialDistribution.of(trials, Math.min(1, mean / trials))
        .inverseCumulativeProbability(probability);
  }
}
