package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Site;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a site's kit is to achieve. With no goal and nothing to spend, the budget is the cost of the
 * compared levels.
 *
 * @param goal its target is of the objective's figure, and its budget counts the stock held
 * @param spend new money, on top of the present allowance
 * @param comparison null for the present allowance or, without one, the AVCAL rule
 */
public record Aim(
    Objective objective,
    Goal goal,
    OptionalDouble spend,
    Method method,
    Site.Mode mode,
    @Nullable Policy comparison) {

  public Aim {
    spend.ifPresent(dollars -> Require.nonNegative("spend", dollars));
    Require.that(
        spend.isEmpty() || goal.budget().isEmpty(),
        "budget",
        goal.budget().orElse(0),
        "left out when there is a sum to spend");
  }

  /** The best kit, beside the site's own allowance. */
  public static Aim of(Objective objective, Goal goal, OptionalDouble spend) {
    return new Aim(objective, goal, spend, Method.OPTIMAL, Site.Mode.PURE, null);
  }

  boolean hasGoal() {
    return !goal.equals(Goal.NONE) || spend.isPresent();
  }
}
