package dev.rotable.cli.experiment;

import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Plan;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags, and the scenario keys, that say how to replicate a simulation. */
public final class PlanOptions {
  private static final Range REPLICATIONS = Range.from(1, Plan.MAX_REPLICATIONS);
  private static final int MOST_FOR_PRECISION = 100_000;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "How many to run; with --precision, the most to run.")
  private @Nullable Integer replications;

  @Option(
      names = "--precision",
      paramLabel = "HALF_WIDTH",
      description = "Replicate until the main result's interval is this close on each side.")
  private @Nullable Double precision;

  @Option(names = "--confidence", paramLabel = "P", description = "Of intervals (default: 0.95).")
  private @Nullable Double confidence;

  @Option(names = "--seed", paramLabel = "N", description = "Of the random numbers (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Either flag for when to stop sets aside both keys. */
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
