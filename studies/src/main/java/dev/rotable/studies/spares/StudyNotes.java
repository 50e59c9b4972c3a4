package dev.rotable.studies.spares;

import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.StockOverride;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Objective;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The sentences that say how far a study can be trusted. */
final class StudyNotes {
  private StudyNotes() {}

  static List<String> of(SparesStudy study) {
    List<String> notes = new ArrayList<>();
    Solution solution = study.solution();
    Objective objective =
        study.stored().map(it -> it.advice().aim().objective()).orElse(Objective.AVAILABILITY);
    solution.gap().ifPresent(gap -> notes.add(proof(study, objective, gap)));
    Optional<Advice> advice = study.stored().map(SparesStudy.Stored::advice);
    double reached =
        advice.map(it -> it.recommended().of(objective)).orElse(study.kit().availability());
    if (study.goal().target().orElse(0) > reached + 1e-12) {
      notes.add(
          study.goal().target().orElseThrow()
                  >= advice.map(it -> it.ceiling().of(objective)).orElse(study.ceiling())
              ? "No stock reaches the target, as it is not below the ceiling. The budget decides."
              : "The budget runs out before the target is reached.");
    }
    if (study.problem().mttrDays() == 0) {
      notes.add(
          "Availability counts waiting for spares only; --mttr-days adds the time to repair.");
    }
    Set<String> demanded = new HashSet<>();
    study.kit().levels().stream()
        .filter(level -> level.demandsPerYear() > 0)
        .forEach(level -> demanded.add(level.item().reference()));
    long idle =
        study.problem().items().stream()
            .filter(
                item ->
                    item.parent() != null
                        && item.replacementsPerYear() > 0
                        && item.override().code() != StockOverride.Code.X)
            .filter(item -> !demanded.contains(item.reference()))
            .count();
    if (idle > 0) {
      notes.add(
          format("Sub-assemblies without demand, as no site repairs their parents: %,d.", idle));
    }
    if (study.sweep().stream().anyMatch(outcome -> outcome.chosen().isEmpty())) {
      notes.add("Where the sweep has no cost, the goal is out of reach.");
    }
    study.stored().ifPresent(stored -> notes.addAll(StoreNotes.of(stored)));
    notes.addAll(study.assumed());
    return notes;
  }

  private static String proof(SparesStudy study, Objective objective, double gap) {
    Solution solution = study.solution();
    boolean isTarget = solution.costBound().isPresent();
    if (solution.unequalGap().isEmpty()) {
      return gap == 0
          ? "Proven optimal: " + best(isTarget) + "."
          : "No kit " + bound(isTarget, objective, gap) + ".";
    }
    double unequal = solution.unequalGap().getAsDouble();
    return "Every location of a site is given the same levels. Among such kits, "
        + (gap == 0 ? "this one is proven optimal" : "none " + bound(isTarget, objective, gap))
        + (unequal == 0
            ? ". Levels that differ between locations do no better."
            : ". Levels that differ between locations may do better, but no kit "
                + bound(isTarget, objective, unequal)
                + ".");
  }

  private static String best(boolean isTarget) {
    return isTarget ? "no cheaper kit reaches the target" : "no kit within the budget does better";
  }

  private static String bound(boolean isTarget, Objective objective, double gap) {
    String unmet =
        switch (objective) {
          case AVAILABILITY -> "waiting";
          case ORDERS_FILLED -> "unfilled orders";
          case UNITS_FILLED -> "unfilled units";
        };
    return isTarget
        ? "that reaches the target is more than " + percent(gap) + " cheaper"
        : "within the budget cuts the " + unmet + " by more than a further " + percent(gap);
  }

  /** Two digits, rounded up so that a bound stays one. */
  private static String percent(double share) {
    return BigDecimal.valueOf(share)
            .movePointRight(2)
            .round(new MathContext(2, RoundingMode.UP))
            .toPlainString()
        + "%";
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
