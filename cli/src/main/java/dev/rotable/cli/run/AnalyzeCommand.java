package dev.rotable.cli.run;

import dev.rotable.ingest.store.Store;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The second stage alone. */
@Command(
    name = "analyze",
    description = "Compute every result from the store's log, and publish the database.")
public final class AnalyzeCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private JobOptions job;
  @Mixin private PeriodOptions period;

  @Override
  public void run() {
    Console console = new Console(command);
    Store store = job.store().open();
    Settings settings = job.settings(List.of(), period.period(), console);
    try (Pipeline pipeline = new Pipeline(store, job, console)) {
      pipeline.analyze(settings);
      new Summary(console).findings(store);
    }
  }
}
