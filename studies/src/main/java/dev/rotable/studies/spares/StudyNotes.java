package dev.rotable.studies.spares;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.output.Words;
import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.StockOverride;
import dev.rotable.models.spares.allowance.SiteRecord;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The sentences that say how far a study can be trusted. */
final class StudyNotes {
  private StudyNotes() {}

  static List<String> of(SparesStudy study) {
    List<String> notes = new ArrayList<>();
    Solution solution = study.solution();
    solution.gap().ifPresent(gap -> notes.add(proof(solution, gap)));
    if (study.goal().target().orElse(0) > study.kit().availability() + 1e-12) {
      notes.add(
          study.goal().target().orElseThrow() >= study.ceiling()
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
    if (study
        .stored()
        .filter(stored -> stored.record().hasAllowance() && !stored.buyList().isEmpty())
        .isPresent()) {
      notes.add(
          "The kit gives up stock above its levels. The buy list keeps that stock, so its"
              + " availability can end higher.");
    }
    study.stored().ifPresent(stored -> ofStore(stored, notes));
    notes.addAll(study.assumed());
    return notes;
  }

  private static String proof(Solution solution, double gap) {
    if (solution.costBound().isPresent()) {
      return gap == 0
          ? "Proven optimal: no cheaper kit reaches the target."
          : "No kit that reaches the target is more than " + percent(gap) + " cheaper.";
    }
    return gap == 0
        ? "Proven optimal: no kit within the budget does better."
        : "No kit within the budget cuts the waiting by more than a further " + percent(gap) + ".";
  }

  /** Two digits, rounded up so that a bound stays one. */
  private static String percent(double share) {
    return BigDecimal.valueOf(share)
            .movePointRight(2)
            .round(new MathContext(2, RoundingMode.UP))
            .toPlainString()
        + "%";
  }

  private static void ofStore(SparesStudy.Stored stored, List<String> notes) {
    SiteRecord record = stored.record();
    notes.add(
        format(
            "Rates and turnarounds are measured over %s. The resupply time, %s, is an assumption;"
                + " --resupply-days changes it.",
            counted(record.days(), "day"), days(stored.assumptions().resupplyDays())));
    if (!record.hasAllowance()) {
      notes.add("The site has no allowance list, so the buy list starts from an empty shelf.");
    }
    long unpriced = record.parts().stream().filter(part -> part.unitPrice() == null).count();
    if (unpriced > 0) {
      notes.add(
          format(
              "Parts left out for want of a price: %,d. The view spares_recommendation lists them.",
              unpriced));
    }
    if (record.aircraft().isEmpty()) {
      notes.add(
          "No record names an aircraft, so there is no availability; --systems gives their"
              + " number.");
    }
    stored
        .backtest()
        .ifPresent(
            test ->
                notes.add(
                    format(
                        "The backtest fits on %s and replays the %s from %s, with demands for %s.",
                        counted(test.fittedDays(), "day"),
                        counted(test.replayedDays(), "day"),
                        test.split(),
                        counted(test.units(), "unit"))));
  }

  private static String days(double days) {
    return Words.plain(days) + (days == 1 ? " day" : " days");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
