package dev.rotable.models.experiment;

import dev.rotable.models.Require;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How often to replicate a simulation. Results depend on the seed, never on the threads.
 *
 * @param replications how many to run; with a precision, the most to run
 * @param precision the half-width of interval at which to stop
 */
public record Plan(
    long seed, int replications, double confidence, OptionalDouble precision, int threads) {
  public static final int MAX_REPLICATIONS = 1_000_000;

  /** A variance from fewer replications is too often small by chance to stop on. */
  private static final int FIRST_CHECK = 10;

  private static final int BATCH_PER_THREAD = 32;

  public Plan {
    Require.that(
        replications >= 1 && replications <= MAX_REPLICATIONS,
        "replications",
        replications,
        "from 1 to " + MAX_REPLICATIONS);
    Require.confidence(confidence);
    precision.ifPresent(halfWidth -> Require.positive("precision", halfWidth));
    Require.positive("threads", threads);
  }

  /** A fixed number of replications on every core, with 95% intervals. */
  public static Plan of(long seed, int replications) {
    return new Plan(
        seed,
        replications,
        0.95,
        OptionalDouble.empty(),
        Runtime.getRuntime().availableProcessors());
  }

  public Plan onThreads(int count) {
    return new Plan(seed, replications, confidence, precision, count);
  }

  /**
   * This plan, for a simulation too large to replicate more often than given. A search for
   * precision is cut short there, and a fixed number beyond it is refused.
   */
  public Plan limitedTo(long most) {
    if (replications <= most) {
      return this;
    }
    Require.that(
        precision.isPresent() && most >= FIRST_CHECK,
        "replications",
        replications,
        "at most " + most + " for a case of this size");
    return new Plan(seed, (int) most, confidence, precision, threads);
  }

  /**
   * Runs replications side by side, and hands their results to the tally in order on this thread.
   *
   * @param watched samples that the tally fills, all of which must reach the precision
   */
  public <T> Completed run(
      Function<Draws, T> replication, Consumer<T> tally, List<Sample> watched) {
    Draws draws = Draws.seeded(seed);
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      int done = 0;
      int nextCheck = FIRST_CHECK;
      while (done < replications) {
        IntStream batch =
            IntStream.range(done, Math.min(replications, done + BATCH_PER_THREAD * threads));
        List<T> results =
            pool.submit(
                    () -> batch.parallel().mapToObj(i -> replication.apply(draws.of(i))).toList())
                .join();
        for (T result : results) {
          tally.accept(result);
          done++;
          if (precision.isPresent() && done == nextCheck) {
            Completed completed = completed(done, watched);
            if (!completed.missedPrecision()) {
              return completed;
            }
            nextCheck += 1 + done / 100;
          }
        }
      }
      return completed(done, watched);
    } finally {
      pool.shutdown();
    }
  }

  private Completed completed(int done, List<Sample> watched) {
    Intervals intervals = new Intervals(confidence, done);
    double widest = watched.stream().mapToDouble(intervals::halfWidth).max().orElse(0);
    return new Completed(this, done, widest);
  }

  /**
   * How a plan turned out.
   *
   * @param halfWidth of the widest interval that was watched
   */
  public record Completed(Plan plan, int replications, double halfWidth) {

    public Intervals intervals() {
      return new Intervals(plan.confidence, replications);
    }

    public boolean missedPrecision() {
      return plan.precision.isPresent() && !(halfWidth <= plan.precision.getAsDouble());
    }
  }
}
