package dev.rotable.cli.experiment;

import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Plan;
import dev.rotable.studies.Replication;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags, and the scenario keys, that say how to replicate a simulation. */
public final class PlanOptions {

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
    return replication().plan(scenario, usualReplications);
  }

  public Replication replication() {
    return new Replication(replications, precision, confidence, seed, threads);
  }
}
