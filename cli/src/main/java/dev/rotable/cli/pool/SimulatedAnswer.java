package dev.rotable.cli.pool;

import static dev.rotable.cli.output.Cells.known;
import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.experiment.Figures;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.pool.Fit;
import dev.rotable.models.pool.Outcome;
import dev.rotable.models.pool.Pool;
import dev.rotable.models.pool.Tradeoff;
import dev.rotable.studies.pool.Simulated;
import java.util.List;
import java.util.stream.Stream;

/** The simulation's part of what {@code pool} prints. */
final class SimulatedAnswer {
  private SimulatedAnswer() {}

  private record Tested(String variable, Fit fit) {}

  private record Binned(Tested tested, Fit.Bin bin) {}

  static void add(Answer answer, Simulated simulated) {
    Tradeoff tradeoff = simulated.tradeoff();
    Pool pool = tradeoff.pool();
    Figures.add(answer, "simulated_shortage_days", tradeoff.baseline().shortageDays());
    answer
        .figure("simulated_fill_rate", known(tradeoff.baseline().fillRate()))
        .figure("turnaround_days_matching_one_spare", known(tradeoff.turnaroundMatchingSpareDays()))
        .figure("cheapest_option", tradeoff.cheapest().map(o -> o.option().name()).orElse(null))
        .figure("demand_distribution", label(simulated.demand().law()))
        .figure("mean_daily_demand", pool.demand().mean())
        .figure("turnaround_distribution", label(simulated.turnaround().law()))
        .figure("mean_turnaround_days", pool.turnaround().mean())
        .figure("bcm_rate", pool.bcmRate())
        .figure("bcm_delay_days", pool.bcmDelayDays())
        .figure("simulated_days", pool.days())
        .figure("warm_up_days", pool.warmUpDays());
    Figures.add(answer, tradeoff.completed());
    answer.table("options", options(tradeoff.options())).table("sweep", sweep(tradeoff.sweep()));
    List<Tested> tests =
        Stream.concat(
                simulated.demand().fits().stream().map(fit -> new Tested("demand", fit)),
                simulated.turnaround().fits().stream().map(fit -> new Tested("turnaround", fit)))
            .toList();
    if (!tests.isEmpty()) {
      answer.table("fits", fits(tests)).detail("fit_bins", bins(tests));
    }
  }

  private static Rows options(List<Tradeoff.Priced> options) {
    Rows.Builder<Tradeoff.Priced> rows =
        Rows.of(options)
            .column("option", each -> each.option().name())
            .column("stock", each -> each.option().alternative().stock())
            .column("turnaround_days", each -> each.option().alternative().turnaroundDays())
            .column("shortage_days", each -> each.outcome().shortageDays().mean());
    return Figures.add(rows, "days_saved", each -> each.outcome().daysSaved())
        .column("cost", each -> known(each.option().cost()))
        .column("cost_per_day_saved", each -> known(each.costPerDaySaved()))
        .column("break_even_cost", each -> known(each.breakEvenCost()))
        .build();
  }

  private static Rows sweep(List<Outcome> sweep) {
    Rows.Builder<Outcome> rows =
        Rows.of(sweep)
            .column("turnaround_days", each -> each.alternative().turnaroundDays())
            .column("stock", each -> each.alternative().stock());
    return Figures.add(rows, "shortage_days", Outcome::shortageDays)
        .column("shortage_hours", each -> 24 * each.shortageDays().mean())
        .column("fill_rate", each -> known(each.fillRate()))
        .build();
  }

  private static Rows fits(List<Tested> tests) {
    return Rows.of(tests)
        .column("variable", Tested::variable)
        .column("distribution", test -> label(test.fit.family()))
        .column("from", test -> test.fit.from())
        .column("mean", test -> test.fit.mean())
        .column("chi_square", test -> test.fit.chiSquare())
        .column("degrees_of_freedom", test -> test.fit.degreesOfFreedom())
        .column("p_value", test -> known(test.fit.pValue()))
        .column("rejected", test -> test.fit.pValue().isEmpty() ? null : test.fit.isRejected())
        .build();
  }

  private static Rows bins(List<Tested> tests) {
    return Rows.of(
            tests.stream()
                .flatMap(test -> test.fit.bins().stream().map(bin -> new Binned(test, bin)))
                .toList())
        .column("variable", each -> each.tested.variable)
        .column("distribution", each -> label(each.tested.fit.family()))
        .column("from", each -> each.bin.least())
        .column("to", each -> each.bin.most().isEmpty() ? null : each.bin.most().getAsInt())
        .column("observed", each -> each.bin.observed())
        .column("expected", each -> each.bin.expected())
        .column("chi_square", each -> each.bin.chiSquare())
        .build();
  }
}
