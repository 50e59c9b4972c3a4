package dev.rotable.cli.spares;

import static dev.rotable.cli.output.Words.label;
import static java.util.stream.Collectors.joining;

import dev.rotable.cli.output.Answer;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Basis;
import dev.rotable.studies.spares.SparesStudy;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What {@code spares} prints. */
final class StudyAnswer {
  private final SparesStudy study;
  private final Answer answer = new Answer();

  private StudyAnswer(SparesStudy study) {
    this.study = study;
  }

  static Answer of(SparesStudy study) {
    return new StudyAnswer(study).answer();
  }

  private Answer answer() {
    figures();
    StudyTables tables = new StudyTables(study);
    Optional<SparesStudy.Stored> stored = study.stored();
    stored
        .flatMap(SparesStudy.Stored::backtest)
        .ifPresent(test -> answer.table("backtest", StoreTables.backtest(test)));
    if (!study.sweep().isEmpty()) {
      answer.table("sweep", tables.sweep());
    }
    if (stored.isPresent()) {
      answer
          .table("buy_list", StoreTables.buyList(study, stored.get()))
          .detail("review", StoreTables.review(stored.get()))
          .detail("levels", tables.levels());
    } else {
      answer.table("levels", tables.levels());
    }
    if (study.problem().sites().size() > 1) {
      answer.table("sites", tables.sites());
    }
    answer.detail("curve", tables.curve()).detail("summary", tables.summary());
    study.notes().forEach(answer::note);
    return answer;
  }

  private void figures() {
    Kit kit = study.kit();
    study.stored().ifPresent(stored -> answer.figure("site", stored.record().name()));
    answer
        .figure("cost", kit.cost())
        .figure("availability", study.availability(kit.availability()))
        .figure("expected_backorders", kit.expectedBackorders())
        .figure("fill_rate", kit.fillRate());
    Optional<Advice> advice = study.stored().map(SparesStudy.Stored::advice);
    advice.ifPresent(it -> answer.figure("order_fill_rate", it.recommended().orderFillRate()));
    answer
        .figure("response_days", kit.responseDays())
        .figure("units", kit.units())
        .figure("items_stocked", kit.itemsStocked())
        .figure("ceiling", study.availability(study.ceiling()))
        .figure("method", label(study.method()));
    study.goal().target().ifPresent(target -> answer.figure("target", target));
    study.goal().budget().ifPresent(budget -> answer.figure("budget", budget));
    study.solution().costBound().ifPresent(bound -> answer.figure("cost_bound", bound));
    study
        .solution()
        .availabilityBound()
        .ifPresent(bound -> answer.figure("availability_bound", study.availability(bound)));
    study.solution().gap().ifPresent(gap -> answer.figure("gap", gap));
    study.solution().unequalGap().ifPresent(gap -> answer.figure("unequal_levels_gap", gap));
    study
        .comparison()
        .ifPresent(
            other ->
                answer
                    .figure(
                        "comparison",
                        study.problem().sites().stream()
                            .map(Site::comparison)
                            .filter(Objects::nonNull)
                            .map(StudyAnswer::name)
                            .distinct()
                            .collect(joining(", ")))
                    .figure("comparison_cost", other.cost())
                    .figure("comparison_availability", study.availability(other.availability()))
                    .figure("comparison_backorders", other.expectedBackorders())
                    .figure("comparison_fill_rate", other.fillRate()));
    study.stored().ifPresent(this::figuresOfStore);
  }

  private void figuresOfStore(SparesStudy.Stored stored) {
    Advice advice = stored.advice();
    Basis basis = advice.outlook().basis();
    List<Advice.Buy> buyList = stored.buyList();
    answer
        .figure("comparison_order_fill_rate", advice.compared().orderFillRate())
        .figure("recorded_availability", basis.recordedAvailability())
        .figure("objective", label(advice.aim().objective()));
    advice.aim().spend().ifPresent(spend -> answer.figure("spend", spend));
    answer.figure(
        "purchase_cost", buyList.isEmpty() ? 0 : buyList.get(buyList.size() - 1).after().cost());
    stored
        .backtest()
        .map(Backtest::gain)
        .ifPresent(
            gain ->
                answer
                    .figure("replayed_gain", gain.after() - gain.before())
                    .figure("gain_lower", gain.lower())
                    .figure("gain_upper", gain.upper())
                    .figure("predicted_gain", gain.predictedAfter() - gain.predictedBefore()));
  }

  private static String name(Policy policy) {
    return policy.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }
}
