package dev.rotable.models.internal.trend;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A rate that changes by the same factor every month: Poisson regression on time, which allows for
 * months that scatter more than Poisson counts do.
 */
public final class Drift {
  /** Fewer events or months cannot show a trend, and the test's approximation would fail. */
  public static final int FEWEST_EVENTS = 10;

  public static final int FEWEST_MONTHS = 6;

  /** The search ends at a rate that changes e-fold each month, which is a step and no drift. */
  private static final double STEEPEST = 1;

  /** Scatter that Poisson counts reach less often than this is taken to be real. */
  private static final double SCATTER_LEVEL = 0.1;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final List<Month> months;
  private final int events;

  /** The mean month of the events. Time counts from it, so the level and the slope are separate. */
  private final double centre;

  private final double slope;
  private final Moments atSlope;
  private final double pearson;

  private Drift(List<Month> months, int events) {
    this.months = months;
    this.events = events;
    centre = months.stream().mapToDouble(m -> (double) m.events() * m.number()).sum() / events;
    if (moments(STEEPEST).mean <= 0) {
      slope = STEEPEST;
    } else if (moments(-STEEPEST).mean >= 0) {
      slope = -STEEPEST;
    } else {
      slope = new BrentSolver(1e-9, 1e-9, 0).findRoot(b -> moments(b).mean, -STEEPEST, 0, STEEPEST);
    }
    atSlope = moments(slope);
    double sum = 0;
    for (Month month : months) {
      double expected = month.hours() * rateIn(month.number());
      sum += (month.events() - expected) * (month.events() - expected) / expected;
    }
    pearson = sum;
  }

  /** Empty if there is too little to test. The months are in order. */
  public static Optional<Drift> of(List<Month> months) {
    int events = months.stream().mapToInt(Month::events).sum();
    return events < FEWEST_EVENTS || months.size() < FEWEST_MONTHS
        ? Optional.empty()
        : Optional.of(new Drift(months, events));
  }

  /** By what share the rate grows in a year: 1 is a doubling, and -0.5 a halving. */
  public double growthPerYear() {
    return Math.expm1(12 * slope);
  }

  /** That growth, so many standard errors up or down. */
  public double growthPerYear(double errors) {
    return Math.expm1(12 * (slope + errors * Math.sqrt(slopeVariance())));
  }

  /** The chance of so steep a rise at a steady rate. That of so steep a fall is the rest of 1. */
  public double pValueOfRise() {
    // With few events the score and the likelihood ratio each err on some data: the smaller counts.
    Moments steady = moments(0);
    double score = Math.abs(steady.mean) * Math.sqrt(events / steady.variance);
    double z =
        Math.signum(slope) * Math.min(score, Math.sqrt(2 * gain())) / Math.sqrt(dispersion());
    int degrees = months.size() - 2;
    return ChiSquaredDistribution.of(degrees).survivalProbability(pearson) < SCATTER_LEVEL
        ? TDistribution.of(degrees).survivalProbability(z)
        : NORMAL.survivalProbability(z);
  }

  /** The log-likelihood above that of a steady rate. */
  double gain() {
    return Math.max(0, events * log(moments(0).weight / atSlope.weight));
  }

  /** Events an hour. */
  double rateIn(double month) {
    return events / atSlope.weight * exp(slope * (month - centre));
  }

  /** The variance of the logarithm of that rate. */
  double varianceIn(double month) {
    return dispersion() / events + slopeVariance() * (month - centre) * (month - centre);
  }

  /** The variance of a month's count over its mean; at least 1. */
  double dispersion() {
    return Math.max(1, pearson / (months.size() - 2));
  }

  private double slopeVariance() {
    return dispersion() / (events * atSlope.variance);
  }

  private Moments moments(double slope) {
    double weight = 0;
    double sum = 0;
    double squares = 0;
    for (Month month : months) {
      double time = month.number() - centre;
      double share = month.hours() * exp(slope * time);
      weight += share;
      sum += share * time;
      squares += share * time * time;
    }
    double mean = sum / weight;
    return new Moments(weight, mean, squares / weight - mean * mean);
  }

  /** Of the times at which events would fall, at some slope. */
  private record Moments(double weight, double mean, double variance) {}
}
