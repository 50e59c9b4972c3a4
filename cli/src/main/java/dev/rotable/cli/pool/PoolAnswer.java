package dev.rotable.cli.pool;

import static dev.rotable.cli.output.Cells.known;

import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Shortage;
import dev.rotable.studies.pool.PoolStudy;
import dev.rotable.studies.pool.StoredPool;
import java.util.List;
import java.util.function.Function;

/** What {@code pool} prints. */
final class PoolAnswer {
  private PoolAnswer() {}

  static Answer of(List<StoredPool> ranking) {
    return new Answer()
        .figure("pools", ranking.size())
        .table(
            "next_spare",
            Rows.of(ranking)
                .column("site", StoredPool::site)
                .column("part_key", StoredPool::partKey)
                .column("nomenclature", StoredPool::nomenclature)
                .column("stock", StoredPool::stock)
                .column("stock_source", StoredPool::stockSource)
                .column("demands", StoredPool::demands)
                .column("shortage_days", StoredPool::shortageDays)
                .column("days_saved_by_next_spare", StoredPool::daysSaved)
                .column("unit_price", pool -> known(pool.unitPrice()))
                .column("cost_per_day_saved", pool -> known(pool.costPerDaySaved()))
                .build())
        .note("--part replays one pool by month, and weighs a spare against a faster repair.");
  }

  static Answer of(PoolStudy result) {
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

    result.replay().ifPresent(replay -> add(answer, replay));
    result.simulated().ifPresent(simulated -> SimulatedAnswer.add(answer, simulated));
    result.notes().forEach(answer::note);
    return answer;
  }

  private static void add(Answer answer, PoolStudy.Replay replay) {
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
                Rows.of(replay.levels()).column("stock", PoolStudy.Level::stock),
                PoolStudy.Level::shortage));
  }

  private static <T> Rows withShortage(Rows.Builder<T> rows, Function<T, Shortage> shortage) {
    return rows.column("shortage_days", row -> shortage.apply(row).days())
        .column("shortage_hours", row -> shortage.apply(row).hours())
        .column("stockouts", row -> shortage.apply(row).stockouts())
        .column("days_saved_by_next_spare", row -> shortage.apply(row).daysShort())
        .build();
  }
}
