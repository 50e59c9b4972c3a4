package dev.rotable.studies.pool;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.models.Require;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.pool.Alternative;
import dev.rotable.models.pool.Distribution;
import dev.rotable.models.pool.Fit;
import dev.rotable.models.pool.Pool;
import dev.rotable.models.pool.Removals;
import dev.rotable.models.pool.Tradeoff;
import dev.rotable.studies.internal.PoolRanges;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pool simulated as the scenario says, with the records filling in what it leaves out. */
public record Simulated(Chosen demand, Chosen turnaround, Tradeoff tradeoff) {
  private static final int PUBLISHED_DAYS = 240;
  private static final int MAX_SWEEP = 10_000;

  /** The distribution settled on, and the fits that were tried. */
  public record Chosen(Law law, Distribution distribution, List<Fit> fits) {}

  static Optional<Simulated> of(
      Scenario scenario,
      Optional<Records> records,
      int stock,
      OptionalDouble unitPrice,
      Plan plan) {
    Removals removals = records.map(Records::removals).orElse(new Removals(List.of()));
    Chosen turnaround =
        scenario.turnaround().choose("turnaround", 1, removals.turnarounds()).orElse(null);
    if (turnaround == null) {
      return Optional.empty();
    }
    Chosen demand =
        scenario.demand().choose("demand", 0, records.flatMap(Records::dailyDemand)).orElse(null);
    if (demand == null) {
      return Optional.empty();
    }
    double meanDays = turnaround.distribution().mean();
    List<Alternative> sweep = sweep(scenario, stock, meanDays);
    double slowestDays =
        sweep.stream().mapToDouble(Alternative::turnaroundDays).reduce(meanDays, Math::max);
    int bcmDelayDays =
        records
            .map(Records::bcmDelayDays)
            .orElse(scenario.source().bcmDelayDays().orElse(PoolRanges.BCM_DELAY_DAYS));
    Pool pool =
        new Pool(
            scenario.demandCap().apply(demand.distribution()),
            turnaround.distribution(),
            scenario.bcmRate().orElse(removals.bcmRate()),
            bcmDelayDays,
            scenario.warmUpDays().orElse(bcmDelayDays + (int) Math.ceil(5 * slowestDays)),
            scenario.days().orElse(records.map(r -> r.history().length()).orElse(PUBLISHED_DAYS)));
    List<Tradeoff.Option> options = options(scenario, removals, stock, meanDays);
    return Optional.of(
        new Simulated(
            demand, turnaround, Tradeoff.simulate(pool, stock, unitPrice, options, sweep, plan)));
  }

  private static List<Alternative> sweep(Scenario scenario, int stock, double meanDays) {
    List<Integer> stocks =
        scenario.sweepStock().isEmpty()
            ? IntStream.rangeClosed(Math.max(0, stock - 1), stock + 3).boxed().toList()
            : scenario.sweepStock();
    List<Double> turnarounds =
        scenario.sweepTurnaroundDays().isEmpty()
            ? Stream.of(0.5, 0.75, 1.0, 1.25).map(share -> share * meanDays).distinct().toList()
            : scenario.sweepTurnaroundDays();
    long cells = (long) stocks.size() * turnarounds.size();
    Require.that(cells <= MAX_SWEEP, "size of the sweep", cells, "at most " + MAX_SWEEP);
    return turnarounds.stream()
        .flatMap(days -> stocks.stream().map(units -> new Alternative(units, days)))
        .toList();
  }

  private static List<Tradeoff.Option> options(
      Scenario scenario, Removals removals, int stock, double meanDays) {
    List<Tradeoff.Option> options = new ArrayList<>();
    for (Scenario.Cut cut : scenario.cuts()) {
      String key = label(cut.phase());
      OptionalDouble saved =
          cut.daysSaved().isPresent()
              ? cut.daysSaved()
              : removals.daysSavedByLimiting(cut.phase(), cut.atMostDays().orElse(1));
      if (saved.isPresent()) {
        Require.that(
            cut.daysSaved().orElse(0) <= meanDays,
            "options." + key + ".days_saved",
            saved.getAsDouble(),
            "at most the mean turnaround, " + meanDays);
        options.add(
            new Tradeoff.Option(
                "less " + key.replace('_', '-') + " time",
                new Alternative(stock, Math.max(0, meanDays - saved.getAsDouble())),
                cut.cost()));
      } else if (cut.cost().isPresent() || cut.atMostDays().isPresent()) {
        throw new IllegalArgumentException(
            "No record gives %s_days, so that option needs options.%s.days_saved in a scenario."
                .formatted(key, key));
      }
    }
    if (meanDays >= 1) {
      options.add(
          new Tradeoff.Option(
              "a day less turnaround",
              new Alternative(stock, meanDays - 1),
              OptionalDouble.empty()));
    }
    return options;
  }
}
