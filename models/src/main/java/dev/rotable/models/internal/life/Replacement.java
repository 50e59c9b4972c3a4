package dev.rotable.models.internal.life;

import dev.rotable.models.Require;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The age at which to replace a unit that has not failed, so that an hour costs least in the long
 * run.
 *
 * @param saving the share of the cost of running to failure that it saves
 */
public record Replacement(double ageHours, double saving) {
  /** A smaller saving is within the error of any fit. */
  private static final double LEAST_SAVING = 0.01;

  /** By this cumulative hazard, hardly a unit is left to replace. */
  private static final double LAST_HAZARD = 20;

  /**
   * Empty if no age beats running to failure.
   *
   * @param costRatio the cost of a failure over that of a planned replacement
   */
  public static Optional<Replacement> cheapest(Weibull law, double costRatio) {
    if (Require.positive("cost ratio", costRatio) <= 1 || law.shape() <= 1) {
      return Optional.empty();
    }
    // At the best age, the cost of keeping a unit an hour longer equals the mean cost of an hour.
    DoubleUnaryOperator tooLate =
        age ->
            (costRatio - 1) * law.shape() * law.cumulativeHazard(age) / age
                - hourlyCost(law, costRatio, age);
    double last = law.ageAtHazard(LAST_HAZARD);
    double first = law.ageAtHazard(1e-6 / costRatio);
    if (tooLate.applyAsDouble(last) <= 0 || tooLate.applyAsDouble(first) >= 0) {
      return Optional.empty();
    }
    double age = new BrentSolver(1e-9, 0, 0).findRoot(tooLate, first, last);
    double saving = 1 - hourlyCost(law, costRatio, age) * law.meanHours() / costRatio;
    return saving < LEAST_SAVING ? Optional.empty() : Optional.of(new Replacement(age, saving));
  }

  private static double hourlyCost(Weibull law, double costRatio, double age) {
    double failing = -Math.expm1(-law.cumulativeHazard(age));
    return (1 + (costRatio - 1) * failing) / law.meanHoursUpTo(age);
  }
}
