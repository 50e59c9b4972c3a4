package dev.rotable.cli.spares;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.output.Rows;
import dev.rotable.models.spares.CurvePoint;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.SiteSummary;
import dev.rotable.models.spares.StockOverride;
import dev.rotable.models.spares.Sweep;
import dev.rotable.studies.spares.SparesStudy;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of a study. */
final class StudyTables {
  private final SparesStudy study;

  StudyTables(SparesStudy study) {
    this.study = study;
  }

  Rows levels() {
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
    study.stored().ifPresent(stored -> StoreTables.addToLevels(rows, levels, stored.advice()));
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

  Rows sites() {
    return Rows.of(study.kit().sites())
        .column("site", site -> site.site().name())
        .column("locations", SiteSummary::locations)
        .column("units_each", SiteSummary::units)
        .column("investment_each", SiteSummary::investment)
        .column("fill_rate", SiteSummary::fillRate)
        .column("availability", site -> availability(site.availability()))
        .build();
  }

  Rows summary() {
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

  Rows curve() {
    Rows.Builder<CurvePoint> rows =
        Rows.of(study.curve())
            .column("cost", CurvePoint::cost)
            .column("availability", point -> study.availability(point.availability()))
            .column("response_days", CurvePoint::responseDays);
    if (study.method() == Method.MARGINAL) {
      rows.column("reference", point -> point.added() == null ? null : point.added().reference())
          .column("site", point -> point.added() == null ? null : point.added().site())
          .column("units", point -> point.added() == null ? null : point.added().units());
    }
    return rows.build();
  }

  Rows sweep() {
    return Rows.of(study.sweep())
        .column("parameter", row -> label(row.parameter()))
        .column("value", Sweep.Case::value)
        .column("ceiling", row -> study.availability(row.ceiling()))
        .column("cost", row -> row.chosen().map(Sweep.Totals::cost).orElse(null))
        .column(
            "availability",
            row -> row.chosen().map(kit -> study.availability(kit.availability())).orElse(null))
        .column("items_stocked", row -> row.chosen().map(Sweep.Totals::itemsStocked).orElse(null))
        .column("units", row -> row.chosen().map(Sweep.Totals::units).orElse(null))
        .column("fill_rate", row -> row.chosen().map(Sweep.Totals::fillRate).orElse(null))
        .column(
            "expected_backorders",
            row -> row.chosen().map(Sweep.Totals::expectedBackorders).orElse(null))
        .column("kept_availability", row -> study.availability(row.kept().availability()))
        .column("kept_fill_rate", row -> row.kept().fillRate())
        .column("kept_backorders", row -> row.kept().expectedBackorders())
        .build();
  }

  private @Nullable Double availability(OptionalDouble value) {
    return value.isPresent() ? study.availability(value.getAsDouble()) : null;
  }

  private record Named(String kit, SiteSummary of) {}
}
