package dev.rotable.studies.pool;

import dev.rotable.models.experiment.Plan;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Shortage;
import dev.rotable.models.pool.Tradeoff;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One part's pool, replayed and simulated.
 *
 * @param stockSource given, or as in the view {@code pool_next_spare}
 * @param replay empty without a history
 * @param simulated empty if the demand or the turnaround is unknown
 */
public record PoolStudy(
    int stock, String stockSource, Optional<Replay> replay, Optional<Simulated> simulated) {

  /** The history at the pool's stock, and at every level up to the first that is never short. */
  public record Replay(
      Records records, Shortage shortage, List<History.Month> months, List<Level> levels) {
    private static final int MAX_STOCK = 1_000;

    static Replay of(Records records, int stock) {
      History history = records.history();
      int most = (int) Math.min(MAX_STOCK, history.peak());
      return new Replay(
          records,
          history.replay(stock),
          history.replayByMonth(stock),
          IntStream.rangeClosed(0, most)
              .mapToObj(level -> new Level(level, history.replay(level)))
              .toList());
    }
  }

  public record Level(int stock, Shortage shortage) {}

  /** The sentences that say how far the figures can be trusted. */
  public List<String> notes() {
    return PoolNotes.of(this);
  }

  /** Whether the replay lies twice as far from the simulation as single replications range. */
  boolean replayDefiesSimulation() {
    if (replay.isEmpty() || simulated.isEmpty()) {
      return false;
    }
    Tradeoff tradeoff = simulated.get().tradeoff();
    double range =
        tradeoff.completed().halfWidth() * Math.sqrt(tradeoff.completed().replications());
    double gap = replay.get().shortage.days() - tradeoff.baseline().shortageDays().mean();
    return tradeoff.pool().days() == replay.get().records.history().length()
        && Math.abs(gap) > Math.max(1, 2 * range);
  }

  static PoolStudy of(Scenario scenario, Optional<Records> records, Plan plan) {
    Optional<StoredPool> stored = records.flatMap(Records::stored);
    int stock = scenario.stock().orElse(stored.map(StoredPool::stock).orElse(0));
    OptionalDouble unitPrice =
        scenario.unitPrice().isPresent() || stored.isEmpty()
            ? scenario.unitPrice()
            : stored.get().unitPrice();
    Optional<Simulated> simulated = Simulated.of(scenario, records, stock, unitPrice, plan);
    if (records.isEmpty() && simulated.isEmpty()) {
      throw new IllegalArgumentException(
          "Nothing to replay or simulate. Give history, or part, or both demand.mean and"
              + " turnaround.mean_days.");
    }
    return new PoolStudy(
        stock,
        scenario.stock().isPresent()
            ? "given"
            : stored.map(StoredPool::stockSource).orElse("unknown"),
        records.map(recorded -> Replay.of(recorded, stock)),
        simulated);
  }
}
