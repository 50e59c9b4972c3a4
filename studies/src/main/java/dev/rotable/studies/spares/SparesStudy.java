package dev.rotable.studies.spares;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Performance;
import dev.rotable.models.spares.allowance.SiteRecord;
import dev.rotable.schemas.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private static final String ALL_FIXED =
      "Every level is fixed, so nothing is optimized and no goal applies.";
  private static final String NO_GOAL =
      "With no target or budget given, the budget is the cost of the compared levels, less any"
          + " part that would buy next to nothing.";

  /**
   * What only the store can give.
   *
   * @param families by the key of a part that other stock may serve
   */
  public record Stored(Advice advice, Map<String, Family> families, Optional<Backtest> backtest) {
    public SiteRecord record() {
      return advice.outlook().site();
    }

    public List<Advice.Buy> buyList() {
      return advice.buyList();
    }

    /**
     * The parts that the buy list leaves out for review, with the most unexplained orders first.
     */
    public List<Advice.Line> review() {
      return advice.lines().stream()
          .filter(line -> line.forecast().isUnderReview())
          .sorted(
              comparing(
                  line -> requireNonNull(line.forecast().waits()),
                  comparingInt(waits -> waits.recorded() - waits.replayed())))
          .toList();
    }
  }

  /** The allowed part whose stock most likely serves another, and why that is likely. */
  public record Family(String partKey, String evidence) {}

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
      notes.add(ALL_FIXED);
    } else if (goal.equals(Goal.NONE)) {
      goal =
          Goal.ofBudget(
              comparison
                  .orElseThrow(
                      () ->
                          new InvalidInputException(
                              "Give an availability with --target, or a budget with --budget."))
                  .cost());
      notes.add(NO_GOAL);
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

  static SparesStudy of(Problem problem, Request request, Stored stored, List<String> notesSoFar) {
    Advice advice = stored.advice();
    List<String> notes = new ArrayList<>(notesSoFar);
    boolean isFixed = advice.aim().mode() == Site.Mode.FIXED;
    if (isFixed) {
      notes.add(ALL_FIXED);
    } else if (request.goal().equals(Goal.NONE) && advice.aim().spend().isEmpty()) {
      notes.add(NO_GOAL);
    }
    List<CurvePoint> curve = new ArrayList<>();
    for (Advice.Point point :
        isFixed ? List.<Advice.Point>of() : advice.curve(request.curvePoints())) {
      Performance kit = point.performance();
      curve.add(
          new CurvePoint(
              kit.cost(),
              kit.availability(),
              kit.responseDays(),
              request.method() == Method.MARGINAL ? point.added() : null));
    }
    return new SparesStudy(
        problem,
        advice.goal(),
        request.method(),
        advice.ceiling().availability(),
        advice.solution(),
        Optional.of(advice.comparison()),
        curve,
        request.sweeps().stream().flatMap(sweep -> advice.sweep(sweep).stream()).toList(),
        Optional.of(stored),
        notes);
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
    return stored.isEmpty() || stored.get().record().aircraft().isPresent() ? modelled : null;
  }
}
