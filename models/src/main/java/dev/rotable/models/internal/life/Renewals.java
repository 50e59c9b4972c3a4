package dev.rotable.models.internal.life;

import dev.rotable.models.internal.Bounded;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Forecasts removals from the present ages of the units, by flying them many times over. Each run
 * draws its own law from the fit, and replaces every failed unit with one of age 0.
 */
public final class Renewals {
  private static final long SEED = 1;
  private static final int MOST_RUNS = 2000;
  private static final int FEWEST_RUNS = 200;

  /** Large fleets get fewer runs, as their counts scatter less. */
  private static final double LIVES_TO_DRAW = 500_000;

  /** A law far in the tail of a poor fit could otherwise renew one position without end. */
  private static final int MOST_RENEWALS = 10_000;

  private Renewals() {}

  /** Units of one age, and the hours that each of their positions will fly. */
  public record Flying(double ageHours, double plannedHours, long units) {}

  /** The mean removals, and their prediction interval. Equal inputs give equal results. */
  public static Bounded forecast(WeibullFit fit, List<Flying> fleet, double confidence) {
    double meanLife = fit.law().meanHours();
    double lives = fleet.stream().mapToDouble(f -> f.units * (1 + f.plannedHours / meanLife)).sum();
    long[] runs = new long[(int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, LIVES_TO_DRAW / lives))];
    UniformRandomProvider source = RandomSource.XO_SHI_RO_256_PP.create(SEED);
    var normal = ZigguratSampler.NormalizedGaussian.of(source);
    var exponential = ZigguratSampler.Exponential.of(source);
    for (int run = 0; run < runs.length; run++) {
      Weibull law = fit.draw(normal);
      for (Flying flying : fleet) {
        runs[run] += removals(law, flying, exponential);
      }
    }
    Arrays.sort(runs);
    int tail = (int) (runs.length * (1 - confidence) / 2);
    return new Bounded(
        Arrays.stream(runs).average().orElseThrow(),
        (double) runs[tail],
        (double) runs[runs.length - 1 - tail]);
  }

  private static long removals(Weibull law, Flying flying, ZigguratSampler.Exponential hazards) {
    double survived = law.cumulativeHazard(flying.ageHours);
    double end = flying.ageHours + flying.plannedHours;
    double atEnd = law.cumulativeHazard(end);
    long removals = 0;
    for (long unit = 0; unit < flying.units; unit++) {
      double hazard = survived + hazards.sample();
      double failsAt = hazard < atEnd ? law.ageAtHazard(hazard) : end;
      for (int renewal = 0; failsAt < end && renewal < MOST_RENEWALS; renewal++) {
        removals++;
        failsAt += law.ageAtHazard(hazards.sample());
      }
    }
    return removals;
  }
}
