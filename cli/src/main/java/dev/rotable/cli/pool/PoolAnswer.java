package dev.rotable.cli.pool;

import static dev.rotable.cli.output.Cells.known;

import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.cli.pool.StoredPools.Entry;
import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Removals;
import dev.rotable.models.pool.Shortage;
import java.util.List;
import java.util.function.Function;

/** What {@code pool} prints. */
final class PoolAnswer {
  private PoolAnswer() {}

  static Answer of(List<Entry> ranking) {
    return new Answer()
        .figure("pools", ranking.size())
        .table(
            "next_spare",
            Rows.of(ranking)
                .column("site", Entry::site)
                .column("part_key", Entry::partKey)
                .column("nomenclature", Entry::nomenclature)
                .column("stock", Entry::stock)
                .column("stock_source", Entry::stockSource)
                .column("demands", Entry::demands)
                .column("shortage_days", Entry::shortageDays)
                .column("days_saved_by_next_spare", Entry::daysSaved)
                .column("unit_price", pool -> known(pool.unitPrice()))
                .column("cost_per_day_saved", pool -> known(pool.costPerDaySaved()))
                .build())
        .note("--part replays one pool by month, and weighs a spare against a faster repair.");
  }

  static Answer of(PoolResult result) {
    Answer answer = new Answer();
    result
        .replay()
        .flatMap(replay -> replay.records().stored())
        .ifPresent(
            pool ->
                answer
                    .figure("site", pool.site())
                    .figure("part_key", pool.partKey())
                    .figure("nomenclature", pool.nomenclature()));
    answer.figure("stock", result.stock()).figure("stock_source", result.stockSource());
    switch (result.stockSource()) {
      case "unknown" ->
          answer.note("The stock is not known and is taken as 0. Set it with --stock.");
      case "reconstructed" ->
          answer.note("With no allowance on record, the stock is the reconstructed AVCAL level.");
      default -> {}
    }
    result.replay().ifPresent(replay -> add(answer, replay));
    result
        .simulated()
        .ifPresentOrElse(
            simulated -> SimulatedAnswer.add(answer, simulated),
            () ->
                answer.note(
                    result.replay().filter(replay -> replay.records().isTooShort()).isPresent()
                        ? "Fewer than "
                            + ObservedDays.FEWEST_FOR_A_RATE
                            + " days are on record, too few for a demand rate, so nothing is"
                            + " simulated. Load a longer history, or give the demand yourself."
                        : "No turnaround is on record. To simulate, give --turnaround-days."));
    if (result.replayDefiesSimulation()) {
      answer.note(
          "The replay is far from the simulation, which assumes steady rates. See by_month, and"
              + " choose a steady period with --from and --to.");
    }
    return answer;
  }

  private static void add(Answer answer, PoolResult.Replay replay) {
    History history = replay.records().history();
    answer
        .figure("from", history.first())
        .figure("to", history.last())
        .figure("demands", history.demands())
        .figure("shortage_days", replay.shortage().days())
        .figure("shortage_hours", replay.shortage().hours())
        .figure("stockouts", replay.shortage().stockouts())
        .table(
            "by_month",
            withShortage(
                Rows.of(replay.months())
                    .column("month", month -> month.month().atDay(1))
                    .column("demands", History.Month::demands)
                    .column("returns", History.Month::returns),
                History.Month::shortage))
        .table(
            "by_stock",
            withShortage(
                Rows.of(replay.levels()).column("stock", PoolResult.Level::stock),
                PoolResult.Level::shortage));
    long missing = history.length() - replay.records().daysOnRecord();
    if (missing > 0) {
      answer.note(
          "The site's MAFs are missing on %s of these days (see the view coverage_gap). The replay sees no demand then, so its shortage is too low; the simulation leaves those days out of its demand rate."
              .formatted(missing));
    }
    Removals removals = replay.records().removals();
    if (removals.openUnits() > 0) {
      answer.note(
          "Units still in the shop: %s. They stay out in the replay, and are left out of the fitted turnaround, which is therefore short."
              .formatted(removals.openUnits()));
    }
    if (removals.estimatedUnits() > 0) {
      answer.note(
          "Units with no recorded turnaround: %s. They are given the mean of the others, or stay out if there are none."
              .formatted(removals.estimatedUnits()));
    }
    if (history.unexplainedReturns() > 0) {
      answer.note(
          "Repairs run ahead of demands by up to %s, which are taken as extra to the stock. If they are part of it, give --in-repair-at-start."
              .formatted(history.unexplainedReturns()));
    }
  }

  private static <T> Rows withShortage(Rows.Builder<T> rows, Function<T, Shortage> shortage) {
    return rows.column("shortage_days", row -> shortage.apply(row).days())
        .column("shortage_hours", row -> shortage.apply(row).hours())
        .column("stockouts", row -> shortage.apply(row).stockouts())
        .column("days_saved_by_next_spare", row -> shortage.apply(row).daysShort())
        .build();
  }
}
