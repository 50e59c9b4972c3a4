package dev.rotable.studies.spares;

import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.allowance.Assumptions;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Purchase;
import dev.rotable.models.spares.allowance.SiteRecord;
import dev.rotable.schemas.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A kit of spares, with what it costs and achieves.
 *
 * @param goal as pursued: without one from the user, the cost of the comparison policy
 * @param curve empty if nothing was optimized
 * @param stored present if the problem came from the store
 * @param assumed what was assumed in reading the problem; {@link #notes} includes these
 */
public record SparesStudy(
    Problem problem,
    Goal goal,
    Method method,
    double ceiling,
    Solution solution,
    Optional<Kit> comparison,
    List<CurvePoint> curve,
    List<Sweep.Case> sweep,
    Optional<Stored> stored,
    List<String> assumed) {

  /** What only the store can give. */
  public record Stored(
      SiteRecord record,
      Assumptions assumptions,
      List<Purchase> buyList,
      Optional<Backtest> backtest) {}

  /** What is asked of a problem. */
  record Request(Goal goal, Method method, List<Sweep> sweeps, int curvePoints) {}

  static SparesStudy of(Problem problem, Request request, List<String> notesSoFar) {
    List<String> notes = new ArrayList<>(notesSoFar);
    Acim model = Acim.of(problem);
    Optional<Kit> comparison = model.comparison();
    boolean isFixed =
        problem.sites().stream()
            .allMatch(site -> site.mode() == Site.Mode.FIXED || site.mode() == Site.Mode.EMPTY);
    Goal goal = isFixed ? Goal.NONE : request.goal();
    if (isFixed) {
      notes.add("Every level is fixed, so nothing is optimized and no goal applies.");
    } else if (goal.equals(Goal.NONE)) {
      goal =
          Goal.ofBudget(
              comparison
                  .orElseThrow(
                      () ->
                          new InvalidInputException(
                              "Give an availability with --target, or a budget with --budget."))
                  .cost());
      notes.add(
          "With no target or budget given, the budget is the cost of the compared levels, less any"
              + " part that would buy next to nothing.");
    }
    Solution solution =
        goal.budget().isPresent() && request.goal().equals(Goal.NONE)
            ? model.solveSparingly(goal.budget().getAsDouble(), request.method())
            : model.solve(goal, request.method());
    Kit kit = solution.kit();
    List<CurvePoint> curve = List.of();
    if (!isFixed) {
      curve =
          request.method() == Method.MARGINAL
              ? model.marginalCurve(goal, request.curvePoints())
              : model.efficientCurve(
                  Math.max(kit.cost(), comparison.map(Kit::cost).orElse(0.0)),
                  request.curvePoints());
    }
    List<Sweep.Case> cases = new ArrayList<>();
    for (Sweep sweep : request.sweeps()) {
      cases.addAll(sweep.run(problem, goal, request.method(), kit));
    }
    return new SparesStudy(
        problem,
        goal,
        request.method(),
        model.ceiling(),
        solution,
        comparison,
        curve,
        cases,
        Optional.empty(),
        notes);
  }

  SparesStudy with(Stored fromStore) {
    return new SparesStudy(
        problem,
        goal,
        method,
        ceiling,
        solution,
        comparison,
        curve,
        sweep,
        Optional.of(fromStore),
        assumed);
  }

  /** The sentences that say how far the figures can be trusted. */
  public List<String> notes() {
    return StudyNotes.of(this);
  }

  public Kit kit() {
    return solution.kit();
  }

  /** An availability as it may be shown: null at a site whose number of aircraft is unknown. */
  public @Nullable Double availability(double modelled) {
    return stored.isEmpty() || stored.get().record.aircraft().isPresent() ? modelled : null;
  }
}
