package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.synthetic.Deployment;
import java.io.File;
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

  @Spec private CommandSpec command;
  @Mixin private JobOptions job;

  @Override
  public void run() {
    Console console = new Console(command);
    Path folder = job.store().folder();
    Path input = folder.resolve(INPUT);
    Store store = Store.openOrCreate(folder);
    if (!holdsOnlyDemo(store)) {
      throw new InvalidInputException(
          folder
              + ": holds other records, which synthetic ones must not join. Name a new store with"
              + " --store.");
    }
    console.during(
        "Generating a synthetic deployment in " + input,
        unused -> Deployment.defaults().writeTo(input));
    RunCommand.everything(List.of(input), job, new LoadOptions(), Feature.Period.ALL, console);
  }

  /** Real records must not join the synthetic ones either. */
  static void refuseToMix(Store store, List<SurveyedFile> files) {
    if (files.stream()
        .flatMap(file -> file.extracts().stream())
        .anyMatch(extract -> !isDemo(extract.source()))) {
      refuseRealRecords(store);
    }
  }

  /** Throws if this is the demo's store. */
  public static void refuseRealRecords(Store store) {
    if (store.log().manifest().loads().stream().anyMatch(load -> isDemo(load.source()))) {
      throw new InvalidInputException(
          store.folder()
              + ": holds the demo's synthetic records, which would mix with yours. Name another"
              + " store with --store, or delete this one.");
    }
  }

  private static boolean holdsOnlyDemo(Store store) {
    Manifest log = store.log().manifest();
    return log.positions().isEmpty()
        && log.loads().stream().allMatch(load -> isDemo(load.source()));
  }

  private static boolean isDemo(String source) {
    return source.contains(File.separator + INPUT + File.separator);
  }
}
