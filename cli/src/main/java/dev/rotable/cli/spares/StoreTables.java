package dev.rotable.cli.spares;

import static dev.rotable.cli.output.Words.label;
import static java.util.Objects.requireNonNull;

import dev.rotable.cli.output.Rows;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.PartForecast;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.studies.spares.SparesStudy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The tables that only a site of the store has. */
final class StoreTables {
  private StoreTables() {}

  static void addToLevels(Rows.Builder<Integer> rows, List<Kit.Level> levels, Advice advice) {
    Map<String, Advice.Line> byKey = new HashMap<>();
    advice.lines().forEach(line -> byKey.put(part(line).partKey(), line));
    List<Advice.Line> lines =
        levels.stream().map(level -> requireNonNull(byKey.get(level.item().reference()))).toList();
    rows.column("order_fill_rate", i -> lines.get(i).chosen().orderFillRate())
        .column("lead_time_days", i -> lines.get(i).forecast().leadTimeDays())
        .column("lead_time_source", i -> label(lines.get(i).forecast().leadTimeSource()))
        .column("recorded_lead_time_days", i -> lines.get(i).forecast().recordedLeadTimeDays())
        .column("essentiality", i -> lines.get(i).forecast().essentiality());
  }

  static Rows buyList(SparesStudy study, SparesStudy.Stored stored) {
    return Rows.of(stored.buyList())
        .column("rank", Advice.Buy::rank)
        .column("part_key", buy -> part(buy.line()).partKey())
        .column("nomenclature", buy -> part(buy.line()).nomenclature())
        .column("allowance", buy -> part(buy.line()).allowance())
        .column("recommended", buy -> buy.line().recommended())
        .column("buy", buy -> buy.line().increase())
        .column("cost", buy -> buy.line().cost())
        .column("backorders_saved", buy -> buy.line().backordersSaved())
        .column("cumulative_cost", buy -> buy.after().cost())
        .column("availability", buy -> study.availability(buy.after().availability()))
        .column("fill_rate", buy -> buy.after().fillRate())
        .column("order_fill_rate", buy -> buy.after().orderFillRate())
        .column("rated_demands", buy -> buy.line().forecast().orders())
        .column(
            "recorded_waits",
            buy -> waits(buy.line()).map(PartForecast.Waits::recorded).orElse(null))
        .column(
            "replayed_waits",
            buy -> waits(buy.line()).map(PartForecast.Waits::replayed).orElse(null))
        .build();
  }

  static Rows review(SparesStudy.Stored stored) {
    Function<Advice.Line, Optional<SparesStudy.Family>> family =
        line -> Optional.ofNullable(stored.families().get(part(line).partKey()));
    return Rows.of(stored.review())
        .column("part_key", line -> part(line).partKey())
        .column("nomenclature", line -> part(line).nomenclature())
        .column("allowance", line -> part(line).allowance())
        .column("rated_demands", line -> line.forecast().orders())
        .column("recorded_waits", line -> waits(line).orElseThrow().recorded())
        .column("replayed_waits", line -> waits(line).orElseThrow().replayed())
        .column("implied_stock", line -> waits(line).orElseThrow().impliedStock())
        .column("withheld", Advice.Line::increase)
        .column("cost", Advice.Line::cost)
        .column(
            "likely_family",
            line -> family.apply(line).map(SparesStudy.Family::partKey).orElse(null))
        .column(
            "family_evidence",
            line -> family.apply(line).map(SparesStudy.Family::evidence).orElse(null))
        .build();
  }

  static Rows backtest(Backtest test) {
    return Rows.of(test.trials())
        .column("budget_of", trial -> label(trial.budget()))
        .column("kit", trial -> label(trial.rule()))
        .column("cost", Backtest.Trial::cost)
        .column("predicted_fill_rate", Backtest.Trial::predictedFillRate)
        .column("fill_rate", Backtest.Trial::fillRate)
        .column("shortage_days", Backtest.Trial::shortageDays)
        .column("backorder_days", Backtest.Trial::backorderDays)
        .column("predicted_backorder_days", Backtest.Trial::predictedBackorderDays)
        .column("order_fill_rate", Backtest.Trial::orderFillRate)
        .column("predicted_order_fill_rate", Backtest.Trial::predictedOrderFillRate)
        .column("availability", Backtest.Trial::availability)
        .column("predicted_availability", Backtest.Trial::predictedAvailability)
        .column("equal_service_cost", Backtest.Trial::costOfEqualService)
        .column("saving", Backtest.Trial::saving)
        .build();
  }

  private static PartRecord part(Advice.Line line) {
    return line.forecast().part();
  }

  private static Optional<PartForecast.Waits> waits(Advice.Line line) {
    return Optional.ofNullable(line.forecast().waits());
  }
}
