package dev.rotable.models.internal.life;

import static java.lang.Math.exp;
import static java.lang.Math.log;

import dev.rotable.models.internal.Bounded;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The maximum-likelihood Weibull law of some lives, with suspensions and late entry. */
public final class WeibullFit {
  /** Two parameters need more than two failures. */
  public static final int FEWEST_FAILURES = 3;

  private static final double STEP = 1e-4;

  private final Shape shape;
  private final double logUnitHours;
  private final double logRate;

  // The uncertainty, by the observed information: of the logarithm of the shape; and of that of the
  // rate, which follows the shape along a ridge and scatters about it.
  private final double shapeVariance;
  private final double ridgeSlope;
  private final double rateVariance;

  private WeibullFit(Profile profile, Shape shape) {
    this.shape = shape;
    logUnitHours = log(profile.unitHours());
    Profile.Point peak = profile.at(shape.value());
    Profile.Point beside = profile.at(shape.value() * exp(STEP));
    logRate = peak.logRate();
    shapeVariance = STEP / (shape.value() * (peak.slope() - beside.slope()));
    ridgeSlope = (beside.logRate() - logRate) / STEP;
    rateVariance = 1 / peak.information();
  }

  /** Empty if the lives are too few, or too much alike, to set both parameters. */
  public static Optional<WeibullFit> of(List<Life> lives) {
    Profile profile = new Profile(lives);
    return profile.timedEvents() < FEWEST_FAILURES
        ? Optional.empty()
        : Shape.of(List.of(profile))
            .map(shape -> new WeibullFit(profile, shape))
            .filter(fit -> fit.shapeVariance > 0 && Double.isFinite(fit.shapeVariance));
  }

  public Shape shape() {
    return shape;
  }

  public Weibull law() {
    return law(shape.value(), logRate);
  }

  /** The age by which 63.2% have failed. */
  public Bounded scaleHours(double confidence) {
    return ageAtHazard(1, confidence);
  }

  /** The age by which a tenth have failed. */
  public Bounded b10Hours(double confidence) {
    return ageAtHazard(-log(0.9), confidence);
  }

  /** The law that is so many standard errors from the best, in two independent directions. */
  Weibull shifted(double inShape, double inRate) {
    // A poor fit would otherwise give shapes whose scales no double can hold.
    double shift = inShape * Math.min(1, Math.sqrt(shapeVariance));
    return law(
        shape.value() * exp(shift),
        logRate + ridgeSlope * shift + inRate * Math.sqrt(rateVariance));
  }

  private Weibull law(double shape, double logRate) {
    return new Weibull(shape, exp(logUnitHours - logRate / shape));
  }

  /** The bounds are normal in the logarithm of the age. */
  private Bounded ageAtHazard(double hazard, double confidence) {
    double logAge = (log(hazard) - logRate) / shape.value();
    double alongRidge = logAge + ridgeSlope / shape.value();
    double variance =
        alongRidge * alongRidge * shapeVariance + rateVariance / (shape.value() * shape.value());
    double z = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
    double factor = exp(z * Math.sqrt(variance));
    return new Bounded(1, 1 / factor, factor).times(exp(logUnitHours + logAge));
  }
}
