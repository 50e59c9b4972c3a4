package dev.rotable.models.spares.allowance;

import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.UnreachableGoalException;
import dev.rotable.models.spares.internal.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Finds the kit for an aim. */
final class Search {
  /** Without a goal, money that raises the objective's figure by less than this share is kept. */
  private static final double NEXT_TO_NOTHING = 1e-4;

  private static final int HALVINGS = 100;

  final Stock compared;
  final Frontier frontier;

  /** As pursued. Its budget counts the stock held. */
  final Goal goal;

  private final Outlook outlook;
  private final Aim aim;
  private final Stock floor;

  /** The loss that is no part's, and the tally whose demand a loss is set against. */
  private final double unseenLoss;

  private final Tally demand;

  /** A kit, with the bounds of a {@link dev.rotable.models.spares.Solution}. */
  record Found(Stock stock, OptionalDouble costBound, OptionalDouble bound, OptionalDouble gap) {
    static Found unproven(Stock stock) {
      return new Found(
          stock, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }
  }

  Search(Outlook outlook, Aim aim) {
    this.outlook = outlook;
    this.aim = aim;
    Policy policy = aim.comparison();
    if (policy != null) {
      compared = outlook.under(policy);
    } else {
      compared =
          outlook.site().hasAllowance() ? outlook.present() : outlook.under(new Policy.Avcal());
    }
    if (aim.spend().isPresent()) {
      floor = outlook.present();
    } else {
      floor = aim.mode() == Site.Mode.PURE ? new Stock(outlook.levels(part -> 0), false) : compared;
    }
    frontier =
        new Frontier(outlook.prospects, floor, (part, level) -> part.loss(level, aim.objective()));
    demand = outlook.tally(floor);
    unseenLoss = demand.loss(aim.objective()) - frontier.loss(0);
    if (aim.mode() == Site.Mode.FIXED) {
      goal = Goal.NONE;
    } else if (aim.spend().isPresent()) {
      goal =
          new Goal(
              aim.goal().target(), OptionalDouble.of(frontier.cost(0) + aim.spend().getAsDouble()));
    } else {
      goal = aim.hasGoal() ? aim.goal() : Goal.ofBudget(outlook.cost(compared));
    }
  }

  boolean startsFromNothing() {
    return aim.mode() == Site.Mode.PURE && aim.spend().isEmpty();
  }

  Found find() {
    if (aim.mode() == Site.Mode.FIXED) {
      return Found.unproven(floor);
    }
    Limit budget = Limit.onCost(goal.budget().orElse(Double.POSITIVE_INFINITY));
    if (frontier.cost(0) > budget.amount()) {
      throw UnreachableGoalException.budget(goal.budget().orElseThrow(), frontier.cost(0));
    }
    if (goal.target().isPresent()) {
      double target = goal.target().getAsDouble();
      if (figure(frontier.loss(frontier.steps())) >= target) {
        Found found = within(lossAllowed(target));
        if (outlook.cost(found.stock) <= budget.amount()) {
          return found;
        }
      } else if (goal.budget().isEmpty()) {
        throw unreachable(target);
      }
    }
    if (!aim.hasGoal()) {
      double most = outlook.predict(frontier.filling(budget)).of(aim.objective());
      double enough = frontier.cost(frontier.stepsFor(lossAllowed(most * (1 - NEXT_TO_NOTHING))));
      if (enough < 0.99 * budget.amount()) {
        return within(Limit.onCost(enough));
      }
    }
    return within(budget);
  }

  /** What the most stock achieves. */
  Performance ceiling() {
    return outlook.predict(
        aim.mode() == Site.Mode.FIXED ? floor : frontier.after(frontier.steps()));
  }

  /** The objective's figure, if the parts lose so much together. */
  double figure(double loss) {
    Tally tally = new Tally();
    tally.add(demand, 1);
    tally.missing = loss + unseenLoss;
    tally.ordersUnfilled = loss + unseenLoss;
    tally.unitsUnfilled = loss + unseenLoss;
    return outlook.performance(tally, 0).of(aim.objective());
  }

  private Found within(Limit limit) {
    if (aim.method() == Method.MARGINAL) {
      return Found.unproven(frontier.after(frontier.stepsFor(limit)));
    }
    Frontier.Pick pick = frontier.best(limit);
    boolean isProven = pick.score() - pick.bound() <= 1e-9 * pick.score() + 1e-12;
    double bound = isProven ? pick.score() : Math.max(0, pick.bound());
    boolean isBudget = limit.kind() == Limit.Kind.COST;
    return new Found(
        pick.stock(),
        isBudget ? OptionalDouble.empty() : OptionalDouble.of(bound),
        isBudget ? OptionalDouble.of(figure(bound)) : OptionalDouble.empty(),
        OptionalDouble.of(isProven ? 0 : 1 - bound / pick.score()));
  }

  /** The most loss at which the figure still reaches a target that some kit reaches. */
  private Limit lossAllowed(double target) {
    double low = frontier.loss(frontier.steps());
    double high = frontier.loss(0);
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (figure(middle) >= target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Limit.onBackorders(low);
  }

  private UnreachableGoalException unreachable(double target) {
    boolean isAvailability = aim.objective() == Objective.AVAILABILITY;
    List<String> causes = new ArrayList<>();
    if (isAvailability && outlook.assumptions().mttrDays() > 0) {
      causes.add("Aircraft are down while they are restored.");
    }
    if (unseenLoss > 1e-9 * demand.loss(aim.objective())) {
      causes.add("Some orders will be for parts that no list or record names yet.");
    }
    if (floor.isOnHand()
        && outlook.prospects.stream().anyMatch(it -> it.forecast().isUnderReview())) {
      causes.add("Nothing is bought of the parts under review.");
    }
    causes.add("Choose a lower target.");
    return UnreachableGoalException.beyond(
        isAvailability ? "an availability" : "a fill rate",
        target,
        figure(frontier.loss(frontier.steps())),
        String.join(" ", causes));
  }
}
