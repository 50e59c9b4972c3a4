package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.OptionalDouble;

/**
 * An availability to reach, a budget to keep, or both: then whichever is met first. With neither,
 * the kit is the least that the modes and overrides allow.
 */
public record Goal(OptionalDouble target, OptionalDouble budget) {
  public static final Goal NONE = new Goal(OptionalDouble.empty(), OptionalDouble.empty());

  public Goal {
    target.ifPresent(value -> Require.probability("target", value));
    budget.ifPresent(value -> Require.nonNegative("budget", value));
  }

  public static Goal ofTarget(double availability) {
    return new Goal(OptionalDouble.of(availability), OptionalDouble.empty());
  }

  public static Goal ofBudget(double cost) {
    return new Goal(OptionalDouble.empty(), OptionalDouble.of(cost));
  }
}
