package dev.rotable.models.internal.life;

import static java.lang.Math.log;

import dev.rotable.models.internal.Bounded;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The Weibull shape that some groups of lives have in common, each group with a scale of its own.
 * Tests and bounds are by the likelihood ratio.
 */
public final class Shape {
  private static final double LEAST = 0.05;
  private static final double MOST = 30;
  private static final BrentSolver SOLVER = new BrentSolver(1e-7, 0, 0);
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final List<Profile> groups;
  private final double value;

  private Shape(List<Profile> groups, double value) {
    this.groups = groups;
    this.value = value;
  }

  /** Empty if the likelihood has no peak at any shape that a real part could have. */
  public static Optional<Shape> commonTo(Collection<List<Life>> groups) {
    return of(groups.stream().map(Profile::new).toList());
  }

  static Optional<Shape> of(List<Profile> all) {
    List<Profile> groups = all.stream().filter(group -> group.timedEvents() > 0).toList();
    DoubleUnaryOperator slope = shape -> slope(groups, shape);
    return groups.isEmpty()
        ? Optional.empty()
        : root(slope, 1, slope.applyAsDouble(1) > 0 ? 2 : 0.5).map(peak -> new Shape(groups, peak));
  }

  public double value() {
    return value;
  }

  /** A bound that the lives do not set is the least or the greatest shape that is tried. */
  public Bounded bounded(double confidence) {
    double z = NORMAL.inverseSurvivalProbability((1 - confidence) / 2);
    double level = logLikelihood(value) - z * z / 2;
    DoubleUnaryOperator above = shape -> logLikelihood(shape) - level;
    return new Bounded(
        value, root(above, value, 0.75).orElse(LEAST), root(above, value, 1.33).orElse(MOST));
  }

  /** Two-sided, of a shape of 1: a hazard that does not change with age. */
  public double pValue() {
    // Few failures make the shape too high, and would pass for wear-out. So before that is claimed,
    // each group gives up the one failure's worth of information that its scale took.
    int spent = value > 1 ? groups.size() : 0;
    double peak = value;
    if (spent > 0) {
      DoubleUnaryOperator slope = shape -> slope(groups, shape) - spent / shape;
      peak = slope.applyAsDouble(1) > 0 ? root(slope, 1, 2).orElse(1.0) : 1;
    }
    double gain = logLikelihood(peak) - spent * log(peak) - logLikelihood(1);
    return 2 * NORMAL.survivalProbability(Math.sqrt(2 * Math.max(0, gain)));
  }

  private double logLikelihood(double shape) {
    double sum = 0;
    for (Profile group : groups) {
      sum += group.at(shape).logLikelihood();
    }
    return sum;
  }

  private static double slope(List<Profile> groups, double shape) {
    double sum = 0;
    for (Profile group : groups) {
      sum += group.at(shape).slope();
    }
    return sum;
  }

  /** The first change of sign, going from a shape in steps of this factor. */
  private static Optional<Double> root(DoubleUnaryOperator function, double start, double factor) {
    boolean isPositive = function.applyAsDouble(start) > 0;
    for (double near = start; near > LEAST && near < MOST; near *= factor) {
      double far = Math.max(LEAST, Math.min(MOST, near * factor));
      double there = function.applyAsDouble(far);
      if (!Double.isFinite(there)) {
        break;
      }
      if ((there > 0) != isPositive) {
        return Optional.of(SOLVER.findRoot(function, Math.min(near, far), Math.max(near, far)));
      }
    }
    return Optional.empty();
  }
}
