package dev.rotable.models.spares;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One input, tried at several values while all else stays (McDonell 1984, chapter IV). */
public record Sweep(Parameter parameter, List<Double> values) {
  public Sweep {
    values = List.copyOf(values);
  }

  /** What can be varied. */
  public enum Parameter {
    /** A factor on every unit cost. */
    COST,
    /** A factor on every replacement rate. */
    FAILURE_RATE,
    /** At every user site. */
    OPERATING_LEVEL,
    /** At every user site. */
    RESUPPLY_DAYS,
    MTTR_DAYS;

    Problem set(Problem problem, double value) {
      return switch (this) {
        case COST ->
            problem.withItems(problem.items().stream().map(item -> item.scaled(value, 1)).toList());
        case FAILURE_RATE ->
            problem.withItems(problem.items().stream().map(item -> item.scaled(1, value)).toList());
        case OPERATING_LEVEL -> problem.withSites(site -> site.operating(site.systems(), value));
        case RESUPPLY_DAYS ->
            problem.withSites(site -> site.isUser() ? site.resuppliedIn(value) : site);
        case MTTR_DAYS -> problem.withMttrDays(value);
      };
    }
  }

  /**
   * The outcome at one value.
   *
   * @param chosen the kit chosen afresh; empty if the goal is then out of reach
   * @param kept the original kit under the new value
   */
  public record Case(
      Parameter parameter, double value, double ceiling, Optional<Totals> chosen, Totals kept) {}

  /** A kit without its levels. */
  public record Totals(
      double cost,
      double availability,
      double expectedBackorders,
      double fillRate,
      long units,
      long itemsStocked) {
    static Totals of(Kit kit) {
      return new Totals(
          kit.cost(),
          kit.availability(),
          kit.expectedBackorders(),
          kit.fillRate(),
          kit.units(),
          kit.itemsStocked());
    }
  }

  /** One case for each value. The original is the kit that was chosen for the problem as it is. */
  public List<Case> run(Problem problem, Goal goal, Method method, Kit original) {
    Map<String, Policy.Given> levels = original.asGiven();
    List<Case> cases = new ArrayList<>();
    for (double value : values) {
      Problem varied = parameter.set(problem, value);
      Acim model = Acim.of(varied);
      Kit kept =
          Acim.of(varied.withSites(site -> site.stocked(site.mode(), levels.get(site.name()))))
              .comparison()
              .orElseThrow();
      cases.add(
          new Case(
              parameter, value, model.ceiling(), chosen(model, goal, method), Totals.of(kept)));
    }
    return cases;
  }

  private static Optional<Totals> chosen(Acim model, Goal goal, Method method) {
    try {
      return Optional.of(Totals.of(model.solve(goal, method).kit()));
    } catch (UnreachableGoalException e) {
      return Optional.empty();
    }
  }
}
