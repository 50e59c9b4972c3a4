package dev.rotable.studies.lateral;

import dev.rotable.cli.read.Refusals;
import dev.rotable.models.experiment.Factorial;
import dev.rotable.models.lateral.Network;
import dev.rotable.models.lateral.Simulation;
import java.nio.file.Path;
import java.util.List;

/** A network simulated under every combination of the policy's levels. */
public record LateralExperiment(
    Network network, Simulation.Experiment experiment, List<String> notes) {
  /** The column of a table of runs that numbers the replications. */
  public static final String REPLICATION = "replication";

  /** The column of a table of runs that holds each run's result. */
  public static final String RESPONSE = "mean_aircraft_nmcs";

  /** The results of an experiment that was run before. Every other column is a factor. */
  public static Factorial readRuns(Path table) {
    return Refusals.naming(table, () -> RunsTable.read(table));
  }
}
