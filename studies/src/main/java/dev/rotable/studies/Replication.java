package dev.rotable.studies;

import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Plan;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How to replicate a simulation. Null leaves a choice to the scenario file or the default.
 *
 * @param replications how many to run; with a precision, the most to run
 * @param precision the half width of the main result's interval at which to stop
 */
public record Replication(
    @Nullable Integer replications,
    @Nullable Double precision,
    @Nullable Double confidence,
    @Nullable Long seed,
    int threads) {
  public static final Replication USUAL =
      new Replication(null, null, null, null, Runtime.getRuntime().availableProcessors());

  private static final Range REPLICATIONS = Range.from(1, Plan.MAX_REPLICATIONS);
  private static final int MOST_FOR_PRECISION = 100_000;

  public static Replication times(int replications) {
    return new Replication(replications, null, null, null, USUAL.threads);
  }

  /** Giving either the replications or the precision sets aside both keys of the scenario. */
  public Plan plan(Section scenario, int usualReplications) {
    OptionalDouble halfWidth =
        new Flag("--precision", precision).number(scenario, "precision", Range.POSITIVE);
    if (replications != null && precision == null) {
      halfWidth = OptionalDouble.empty();
    }
    int count =
        new Flag("--replications", replications)
            .integer(scenario, "replications", REPLICATIONS)
            .orElse(halfWidth.isPresent() ? MOST_FOR_PRECISION : usualReplications);
    int writtenSeed = scenario.integer("seed", Range.from(Integer.MIN_VALUE, Integer.MAX_VALUE), 1);
    return new Plan(
        seed == null ? writtenSeed : seed,
        precision != null && replications == null ? MOST_FOR_PRECISION : count,
        new Flag("--confidence", confidence)
            .number(scenario, "confidence", Range.between(0, 1))
            .orElse(0.95),
        halfWidth,
        (int) Range.from(1, 1024).check("--threads", threads));
  }
}
