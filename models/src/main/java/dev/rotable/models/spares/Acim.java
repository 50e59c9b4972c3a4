package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Limit;
import dev.rotable.models.spares.internal.Plan;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The Availability Centered Inventory Model of one problem. */
public final class Acim {
  private final Network network;
  private final double unavoidable;

  private Acim(Problem problem) {
    network = new Network(problem);
    unavoidable = network.families().stream().mapToDouble(Shelves::unavoidableBackorders).sum();
  }

  /** Refuses a problem whose trees are broken or whose pipelines are absurdly long. */
  public static Acim of(Problem problem) {
    return new Acim(problem);
  }

  /** The availability that stock without limit would approach, under the overrides and modes. */
  public double ceiling() {
    return network.availability(unavoidable);
  }

  /** The kit of the sites' comparison policies, if any site has one. */
  public Optional<Kit> comparison() {
    return network.problem().sites().stream().allMatch(site -> site.comparison() == null)
        ? Optional.empty()
        : Optional.of(
            Evaluation.of(network, (f, p) -> network.families().get(f).point(p).comparisonUnits()));
  }

  /**
   * Chooses a kit.
   *
   * @throws UnreachableGoalException if the budget is less than the levels that are required cost,
   *     or if there is no budget and the target is above the ceiling
   */
  public Solution solve(Goal goal, Method method) {
    Plan least = Shelves.leastPlan(network.families());
    Limit target = target(goal);
    Limit budget = budget(goal);
    if (!budget.admits(least)) {
      throw UnreachableGoalException.budget(goal.budget().orElseThrow(), least.cost());
    }
    boolean isReachable = target.admits(least) || target.amount() > unavoidable + 1e-13;
    if (!isReachable && goal.budget().isEmpty()) {
      throw unreachable(goal);
    }
    if (method == Method.MARGINAL || goal.equals(Goal.NONE)) {
      Plan plan = new MarginalAnalysis(network.families(), target, budget).plan();
      if (goal.budget().isEmpty() && !target.admits(plan)) {
        throw unreachable(goal);
      }
      OptionalDouble none = OptionalDouble.empty();
      return new Solution(Evaluation.of(network, plan), none, none, none);
    }
    if (isReachable) {
      Optimizer.Result outcome =
          target.admits(least)
              ? new Optimizer.Result(least, least.cost(), least.cost())
              : best(target);
      if (outcome.plan().backorders() <= target.amount() * (1 + 1e-12)
          && budget.admits(outcome.plan())) {
        return solution(outcome, target);
      }
      if (goal.budget().isEmpty()) {
        throw unreachable(goal);
      }
    }
    return solution(best(budget), budget);
  }

  /**
   * The kit for a budget that need not be spent. Money left over from dear items would otherwise
   * pile up cheap ones, so a kit that saves over 1% and loses under 0.01% of availability wins.
   */
  public Solution solveSparingly(double budget, Method method) {
    Solution full = solve(Goal.ofBudget(budget), method);
    double enough =
        solve(Goal.ofTarget(full.kit().availability() * (1 - 1e-4)), method).kit().cost();
    return enough < 0.99 * full.kit().cost() ? solve(Goal.ofBudget(enough), method) : full;
  }

  /** At most so many efficient kits, from the least to one that costs more than is given. */
  public List<CurvePoint> efficientCurve(double beyondCost, int points) {
    return Curves.efficient(network, beyondCost, points);
  }

  /** At most so many steps of marginal analysis on its way to the goal. */
  public List<CurvePoint> marginalCurve(Goal goal, int points) {
    return Curves.marginal(
        network,
        new MarginalAnalysis(network.families(), target(goal), budget(goal)).steps(),
        points);
  }

  private Optimizer.Result best(Limit limit) {
    return Optimizer.solve(network.families(), limit);
  }

  private Solution solution(Optimizer.Result outcome, Limit limit) {
    Kit kit = Evaluation.of(network, outcome.plan());
    double score = limit.minimized(outcome.plan());
    double gap = gap(score, outcome.bound());
    OptionalDouble unequalGap =
        network.problem().sites().stream().anyMatch(site -> site.locations() > 1)
            ? OptionalDouble.of(gap(score, outcome.pricedBound()))
            : OptionalDouble.empty();
    return limit.kind() == Limit.Kind.BACKORDERS
        ? new Solution(
            kit,
            OptionalDouble.of(gap == 0 ? kit.cost() : outcome.bound()),
            OptionalDouble.empty(),
            OptionalDouble.of(gap),
            unequalGap)
        : new Solution(
            kit,
            OptionalDouble.empty(),
            OptionalDouble.of(
                gap == 0 ? kit.availability() : network.availability(outcome.bound())),
            OptionalDouble.of(gap),
            unequalGap);
  }

  private static double gap(double score, double bound) {
    return score - bound <= 1e-10 * score + 1e-12 ? 0 : 1 - bound / score;
  }

  private Limit target(Goal goal) {
    double withoutTarget = goal.budget().isPresent() ? -1 : Double.POSITIVE_INFINITY;
    return Limit.onBackorders(
        goal.target().isPresent()
            ? network.backordersAllowed(goal.target().getAsDouble())
            : withoutTarget);
  }

  private static Limit budget(Goal goal) {
    return Limit.onCost(goal.budget().orElse(Double.POSITIVE_INFINITY));
  }

  private UnreachableGoalException unreachable(Goal goal) {
    return UnreachableGoalException.target(
        goal.target().orElseThrow(), ceiling(), network.availability(0));
  }
}
