package dev.rotable.cli.spares;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.SiteSummary;
import dev.rotable.models.spares.StockOverride;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Purchase;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A study as figures and tables. */
final class StudyAnswer {
  private final Study study;
  private final Answer answer = new Answer();

  private StudyAnswer(Study study) {
    this.study = study;
  }

  static Answer of(Study study) {
    return new StudyAnswer(study).answer();
  }

  private Answer answer() {
    figures();
    Optional<Study.Stored> stored = study.stored();
    stored
        .flatMap(Study.Stored::backtest)
        .ifPresent(test -> answer.table("backtest", backtest(test)));
    if (!study.sweep().isEmpty()) {
      answer.table("sweep", sweep());
    }
    if (stored.isPresent()) {
      answer.table("buy_list", buyList(stored.get().buyList())).detail("levels", levels());
    } else {
      answer.table("levels", levels());
    }
    if (study.problem().sites().size() > 1) {
      answer.table("sites", sites());
    }
    answer.detail("curve", curve()).detail("summary", summary());
    StudyNotes.of(study).forEach(answer::note);
    return answer;
  }

  private void figures() {
    Kit kit = study.kit();
    study.stored().ifPresent(stored -> answer.figure("site", stored.record().name()));
    answer
        .figure("cost", kit.cost())
        .figure("availability", availability(kit.availability()))
        .figure("expected_backorders", kit.expectedBackorders())
        .figure("fill_rate", kit.fillRate())
        .figure("response_days", kit.responseDays())
        .figure("units", kit.units())
        .figure("items_stocked", kit.itemsStocked())
        .figure("ceiling", availability(study.ceiling()))
        .figure("method", Inputs.name(study.method()));
    study.goal().target().ifPresent(target -> answer.figure("target", target));
    study.goal().budget().ifPresent(budget -> answer.figure("budget", budget));
    study.solution().costBound().ifPresent(bound -> answer.figure("cost_bound", bound));
    study
        .solution()
        .availabilityBound()
        .ifPresent(bound -> answer.figure("availability_bound", availability(bound)));
    study.solution().gap().ifPresent(gap -> answer.figure("gap", gap));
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
                    .figure("comparison_availability", availability(other.availability()))
                    .figure("comparison_backorders", other.expectedBackorders())
                    .figure("comparison_fill_rate", other.fillRate()));
    study
        .stored()
        .ifPresent(
            stored ->
                answer.figure(
                    "purchase_cost",
                    stored.buyList().stream()
                        .mapToDouble(Purchase::cumulativeCost)
                        .max()
                        .orElse(0)));
  }

  private Rows levels() {
    List<Kit.Level> levels = study.kit().levels();
    Rows.Builder<Integer> rows =
        Rows.of(IntStream.range(0, levels.size()).boxed().toList())
            .column("site", i -> levels.get(i).site().name())
            .column("reference", i -> levels.get(i).item().reference())
            .column("nomenclature", i -> levels.get(i).item().nomenclature())
            .column("unit_cost", i -> levels.get(i).item().unitCost())
            .column("demands_per_year", i -> levels.get(i).demandsPerYear())
            .column("replenishment_days", i -> levels.get(i).replenishmentDays())
            .column("units", i -> levels.get(i).units())
            .column("response_days", i -> levels.get(i).responseDays())
            .column("fill_rate", i -> levels.get(i).fillRate())
            .column("expected_backorders", i -> levels.get(i).expectedBackorders());
    study
        .comparison()
        .ifPresent(
            other ->
                rows.column("comparison_units", i -> other.levels().get(i).units())
                    .column("comparison_response_days", i -> other.levels().get(i).responseDays()));
    if (study.problem().items().stream().anyMatch(item -> item.parent() != null)) {
      rows.column("parent", i -> levels.get(i).item().parent());
    }
    if (study.problem().items().stream()
        .anyMatch(item -> item.override().code() != StockOverride.Code.NONE)) {
      rows.column(
          "override",
          i -> {
            StockOverride.Code code = levels.get(i).item().override().code();
            return code == StockOverride.Code.NONE ? null : code.name();
          });
    }
    return rows.build();
  }

  private Rows sites() {
    return Rows.of(study.kit().sites())
        .column("site", site -> site.site().name())
        .column("locations", SiteSummary::locations)
        .column("units_each", SiteSummary::units)
        .column("investment_each", SiteSummary::investment)
        .column("fill_rate", SiteSummary::fillRate)
        .column("availability", site -> availability(site.availability()))
        .build();
  }

  private Rows summary() {
    List<Named> lines = new ArrayList<>();
    study.kit().sites().forEach(site -> lines.add(new Named("chosen", site)));
    study
        .comparison()
        .ifPresent(
            other -> other.sites().forEach(site -> lines.add(new Named("comparison", site))));
    return Rows.of(lines)
        .column("kit", Named::kit)
        .column("site", line -> line.of.site().name())
        .column("locations", line -> line.of.locations())
        .column("items", line -> line.of.items())
        .column("deleted_by_x", line -> line.of.deleted())
        .column("excluded_by_y", line -> line.of.forbidden())
        .column("excluded_by_smr", line -> line.of.excluded())
        .column("candidates", line -> line.of.candidates())
        .column("items_stocked", line -> line.of.stocked())
        .column("items_not_stocked", line -> line.of.candidates() - line.of.stocked())
        .column(
            "percent_stocked",
            line ->
                line.of.candidates() == 0 ? null : 100.0 * line.of.stocked() / line.of.candidates())
        .column("units", line -> line.of.units())
        .column("investment", line -> line.of.investment())
        .column("not_stocked_investment", line -> line.of.unstockedInvestment())
        .column("fill_rate", line -> line.of.fillRate())
        .column("units_short_per_year", line -> line.of.unitsShortPerYear())
        .column("backorder_days_per_year", line -> line.of.backorderDaysPerYear())
        .column("availability", line -> availability(line.of.availability()))
        .column("maximum_availability", line -> availability(line.of.ceiling()))
        .build();
  }

  private Rows curve() {
    Rows.Builder<CurvePoint> rows =
        Rows.of(study.curve())
            .column("cost", CurvePoint::cost)
            .column("availability", point -> availability(point.availability()))
            .column("response_days", CurvePoint::responseDays);
    if (study.method() == Method.MARGINAL) {
      rows.column("reference", point -> point.added() == null ? null : point.added().reference())
          .column("site", point -> point.added() == null ? null : point.added().site())
          .column("units", point -> point.added() == null ? null : point.added().units());
    }
    return rows.build();
  }

  private Rows sweep() {
    return Rows.of(study.sweep())
        .column("parameter", row -> Inputs.name(row.parameter()))
        .column("value", Sweep.Case::value)
        .column("ceiling", row -> availability(row.ceiling()))
        .column("cost", row -> row.chosen().map(Sweep.Totals::cost).orElse(null))
        .column(
            "availability",
            row -> row.chosen().map(kit -> availability(kit.availability())).orElse(null))
        .column("items_stocked", row -> row.chosen().map(Sweep.Totals::itemsStocked).orElse(null))
        .column("units", row -> row.chosen().map(Sweep.Totals::units).orElse(null))
        .column("fill_rate", row -> row.chosen().map(Sweep.Totals::fillRate).orElse(null))
        .column(
            "expected_backorders",
            row -> row.chosen().map(Sweep.Totals::expectedBackorders).orElse(null))
        .column("kept_availability", row -> availability(row.kept().availability()))
        .column("kept_fill_rate", row -> row.kept().fillRate())
        .column("kept_backorders", row -> row.kept().expectedBackorders())
        .build();
  }

  private Rows buyList(List<Purchase> lines) {
    return Rows.of(lines)
        .column("rank", Purchase::rank)
        .column("part_key", line -> line.present().item().reference())
        .column("nomenclature", line -> line.present().item().nomenclature())
        .column("allowance", line -> line.present().units())
        .column("recommended", line -> line.recommended().units())
        .column("buy", Purchase::units)
        .column("cost", line -> Math.round(line.cost() * 100) / 100.0)
        .column("backorders_saved", Purchase::backordersSaved)
        .column("cumulative_cost", Purchase::cumulativeCost)
        .column("availability", line -> availability(line.availability()))
        .build();
  }

  private static Rows backtest(Backtest test) {
    return Rows.of(test.trials())
        .column("budget_of", trial -> Inputs.name(trial.budget()))
        .column("kit", trial -> Inputs.name(trial.rule()))
        .column("cost", Backtest.Trial::cost)
        .column("predicted_fill_rate", Backtest.Trial::predictedFillRate)
        .column("fill_rate", Backtest.Trial::fillRate)
        .column("shortage_days", Backtest.Trial::shortageDays)
        .column("backorder_days", Backtest.Trial::backorderDays)
        .build();
  }

  private @Nullable Double availability(double value) {
    return study.hasAvailability() ? value : null;
  }

  private @Nullable Double availability(OptionalDouble value) {
    return value.isPresent() ? availability(value.getAsDouble()) : null;
  }

  private static String name(Policy policy) {
    return policy.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private record Named(String kit, SiteSummary of) {}
}
