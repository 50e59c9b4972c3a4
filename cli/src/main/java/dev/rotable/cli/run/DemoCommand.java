package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.store.Store;
import dev.rotable.studies.internal.Only;
import dev.rotable.studies.internal.SyntheticStores;
import dev.rotable.synthetic.Deployment;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Everything, on a synthetic deployment. */
@Command(name = "demo", description = "Generate a synthetic deployment and run everything on it.")
public final class DemoCommand implements Runnable {
  private static final String INPUT = "demo-input";

  /** Enough for each planted cause to stand out among 3,000 parts. */
  private static final int REMOVALS_OF_A_CAUSE = 160;

  @Spec private CommandSpec command;
  @Mixin private JobOptions job;

  @Override
  public void run() {
    Console console = new Console(command);
    Path folder = job.store().folder();
    Path input = folder.resolve(INPUT);
    SyntheticStores.refuseRealStore(Store.openOrCreate(folder));
    // Flink starts meanwhile.
    try (Engine engine = job.engine()) {
      console.during(
          "Generating a synthetic deployment in " + input,
          unused -> Deployment.defaults().withCauses(REMOVALS_OF_A_CAUSE).writeTo(input));
      RunCommand.everything(
          List.of(input),
          false,
          job,
          engine,
          new LoadOptions(),
          Feature.Period.ALL,
          Only.EVERYTHING,
          console);
    }
  }
}
