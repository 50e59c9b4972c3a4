package dev.rotable.models.internal.life;

/**
 * The removals in a position that starts with a new unit, and gets another after each failure:
 * their mean and mean square, by the hours flown.
 *
 * <p>It solves the renewal equation, ∫ S(t − x) dM(x) = F(t), for an M that is straight within each
 * step. That is exact for a shape of 1, and gives the right long-run rate at any length of step.
 */
final class RenewalFunction {
  private static final int STEPS_PER_LIFE = 6;
  private static final int FEWEST_STEPS = 12;
  private static final int MOST_STEPS = 120;

  private final double stepHours;
  private final double[] means;
  private final double[] squares;

  RenewalFunction(Weibull law, double mostHours) {
    // The higher the shape, the more alike the lives, and the finer the steps must be.
    double wanted = Math.max(STEPS_PER_LIFE, 3 * law.shape()) * mostHours / law.meanHours();
    int steps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, wanted));
    stepHours = mostHours / steps;
    means = new double[steps + 1];
    squares = new double[steps + 1];
    double[] survival = new double[steps];
    double lived = 0;
    for (int i = 1; i <= steps; i++) {
      double livedBefore = lived;
      lived = law.meanHoursUpTo(i * stepHours);
      survival[i - 1] = (lived - livedBefore) / stepHours;
      double unexplained = -Math.expm1(-law.cumulativeHazard(i * stepHours));
      for (int j = 1; j < i; j++) {
        unexplained -= (means[j] - means[j - 1]) * survival[i - j];
      }
      means[i] = means[i - 1] + unexplained / survival[0];
      // The pairs of removals are M convolved with itself.
      squares[i] = means[i];
      for (int j = 1; j <= i; j++) {
        squares[i] += (means[j] - means[j - 1]) * (means[i - j] + means[i - j + 1]);
      }
    }
  }

  double mean(double hours) {
    return between(means, hours);
  }

  double meanSquare(double hours) {
    return between(squares, hours);
  }

  private double between(double[] values, double hours) {
    double steps = Math.max(0, Math.min(values.length - 1, hours / stepHours));
    int whole = Math.min(values.length - 2, (int) steps);
    return values[whole] + (steps - whole) * (values[whole + 1] - values[whole]);
  }
}
