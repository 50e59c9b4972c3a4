package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.store.Store;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The first stage alone. */
@Command(name = "ingest", description = "Cleanse files or folders of records into the store's log.")
public final class IngestCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, or folders of them.")
  private List<Path> inputs = List.of();

  @Mixin private JobOptions job;
  @Mixin private LoadOptions load;

  @Override
  public void run() {
    Console console = new Console(command);
    Settings settings = job.settings(inputs, Feature.Period.ALL, console);
    List<SurveyedFile> files = load.survey(inputs, settings, console);
    Store store = Store.openOrCreate(job.store().folder());
    try (Pipeline pipeline = new Pipeline(store, job, console)) {
      List<Receipt> receipts = pipeline.ingest(files);
      job.rememberSettings(inputs, store);
      load.refuseRejectsIfStrict(new Summary(console).account(receipts, pipeline.countCurrent()));
    }
  }
}
