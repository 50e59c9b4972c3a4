package dev.rotable.cli.spares;

import dev.rotable.cli.output.Words;
import dev.rotable.models.spares.Solution;
import dev.rotable.models.spares.StockOverride;
import dev.rotable.models.spares.allowance.SiteRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The sentences that say how far a study can be trusted. */
final class StudyNotes {
  private StudyNotes() {}

  static List<String> of(Study study) {
    List<String> notes = new ArrayList<>();
    Solution solution = study.solution();
    solution.gap().ifPresent(gap -> notes.add(proof(solution, gap)));
    if (study.goal().target().orElse(0) > study.kit().availability() + 1e-12) {
      notes.add(
          study.goal().target().orElseThrow() >= study.ceiling()
              ? format(
                  "The target is out of reach, as the ceiling is %.4f. The budget decides.",
                  study.ceiling())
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
    study.stored().ifPresent(stored -> ofStore(stored, notes));
    notes.addAll(study.notes());
    return notes;
  }

  private static String proof(Solution solution, double gap) {
    if (solution.costBound().isPresent()) {
      return gap == 0
          ? "Proven optimal: no cheaper kit reaches the target."
          : format("No kit that reaches the target is more than %.2g%% cheaper.", gap * 100);
    }
    return gap == 0
        ? "Proven optimal: no kit within the budget does better."
        : format(
            "No kit within the budget cuts the waiting by more than a further %.2g%%.", gap * 100);
  }

  private static void ofStore(Study.Stored stored, List<String> notes) {
    SiteRecord record = stored.record();
    notes.add(
        format(
            "Rates and turnarounds are measured over %,d days. Resupply in %s days is an"
                + " assumption; --resupply-days changes it.",
            record.days(), Words.plain(stored.assumptions().resupplyDays())));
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
                        "The backtest fits on %,d days and replays the %,d days from %s, in which"
                            + " %,d units were demanded.",
                        test.fittedDays(), test.replayedDays(), test.split(), test.units())));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
