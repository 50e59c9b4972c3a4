package dev.rotable.models.pool;

import static java.util.Objects.requireNonNull;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.experiment.Intervals;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.experiment.Sample;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A pool simulated under several alternatives, all of which meet the same demands. */
final class Outcomes {
  /** Days and units drawn or looked at: a few minutes of one core. */
  private static final double MAX_STEPS = 2e10;

  private final Alternative baseline;
  private final Map<Alternative, Tally> tallies = new LinkedHashMap<>();
  private final Sample demands = new Sample();
  private final Plan.Completed completed;
  private final Intervals intervals;

  private record Tally(Sample days, Sample saved, Sample stockouts) {}

  private record Replication(long demands, Map<Alternative, Shortage> shortages) {}

  private Outcomes(Pool pool, Alternative baseline, Collection<Alternative> others, Plan plan) {
    this.baseline = baseline;
    Map<Double, Pool> pools = new HashMap<>();
    for (Alternative each : Stream.concat(Stream.of(baseline), others.stream()).toList()) {
      tallies.put(each, new Tally(new Sample(), new Sample(), new Sample()));
      pools.computeIfAbsent(each.turnaroundDays(), pool::withTurnaroundDays);
    }
    double steps =
        (pool.warmUpDays() + pool.days())
            * (pools.size() * (1 + 2 * pool.demand().mean()) + tallies.size() / 4.0);
    completed =
        plan.limitedTo((long) (MAX_STEPS / steps))
            .run(draws -> play(pools, draws), this::add, List.of(tally(baseline).days));
    intervals = completed.intervals();
  }

  /** The plan's precision applies to the shortage days of the baseline. */
  static Outcomes simulate(
      Pool pool, Alternative baseline, Collection<Alternative> others, Plan plan) {
    return new Outcomes(pool, baseline, others, plan);
  }

  Plan.Completed completed() {
    return completed;
  }

  Outcome baseline() {
    return of(baseline);
  }

  Outcome of(Alternative alternative) {
    Tally tally = tally(alternative);
    return new Outcome(
        alternative,
        intervals.of(tally.days).nonNegative(),
        intervals.of(tally.saved),
        1 - tally.stockouts.mean() / demands.mean());
  }

  /**
   * The mean turnaround at which the baseline's stock would do as well as an alternative, on a
   * straight line between the nearest two simulated. Empty if they do not enclose it.
   */
  OptionalDouble turnaroundMatching(Alternative alternative) {
    double target = tally(alternative).days.mean();
    List<Alternative> curve =
        tallies.keySet().stream()
            .filter(each -> each.stock() == baseline.stock())
            .sorted(Comparator.comparingDouble(Alternative::turnaroundDays))
            .toList();
    for (int i = 1; i < curve.size(); i++) {
      double low = tally(curve.get(i - 1)).days.mean();
      double high = tally(curve.get(i)).days.mean();
      if (low <= target && target < high) {
        double from = curve.get(i - 1).turnaroundDays();
        double to = curve.get(i).turnaroundDays();
        return OptionalDouble.of(from + (to - from) * (target - low) / (high - low));
      }
    }
    return OptionalDouble.empty();
  }

  private Replication play(Map<Double, Pool> pools, Draws draws) {
    Map<Alternative, Shortage> shortages = new HashMap<>();
    long demanded = 0;
    for (Map.Entry<Double, Pool> pool : pools.entrySet()) {
      Pool.Trace trace = pool.getValue().play(draws);
      demanded = trace.demands();
      for (Alternative each : tallies.keySet()) {
        if (each.turnaroundDays() == pool.getKey()) {
          shortages.put(each, trace.shortage(each.stock()));
        }
      }
    }
    return new Replication(demanded, shortages);
  }

  private void add(Replication replication) {
    demands.add((double) replication.demands);
    long atBaseline = requireNonNull(replication.shortages.get(baseline)).days();
    replication.shortages.forEach(
        (alternative, shortage) -> {
          Tally tally = tally(alternative);
          tally.days.add((double) shortage.days());
          tally.saved.add((double) (atBaseline - shortage.days()));
          tally.stockouts.add((double) shortage.stockouts());
        });
  }

  private Tally tally(Alternative alternative) {
    return requireNonNull(tallies.get(alternative), () -> alternative + " was not simulated");
  }
}
