package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.store.Store;
import dev.rotable.studies.internal.Only;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Every stage, on files. */
@Command(
    name = "run",
    description = "Load files or folders of records, analyse the store and write the report.",
    footer = "%nExample:%n  rotable run extracts/ --store cruise")
public final class RunCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, or folders of them.")
  private List<Path> inputs = List.of();

  @Mixin private JobOptions job;
  @Mixin private LoadOptions load;
  @Mixin private ReplaceOption replace;
  @Mixin private PeriodOptions period;
  @Mixin private OnlyOption topics;

  @Override
  public void run() {
    try (Engine engine = job.engine()) {
      everything(
          inputs,
          replace.isGiven(),
          job,
          engine,
          load,
          period.period(),
          topics.only(),
          new Console(command));
    }
  }

  static void everything(
      List<Path> inputs,
      boolean replaces,
      JobOptions job,
      Engine engine,
      LoadOptions load,
      Feature.Period period,
      Only only,
      Console console) {
    job.runs(period, only, console)
        .everything(
            inputs,
            load.loading(replaces),
            load::applyTo,
            engine,
            loaded -> {
              Store store = job.store().open();
              Summary summary = new Summary(console);
              summary.account(store, loaded);
              summary.findings(store);
              summary.whereToLook(store);
              load.refuseLossesIfStrict(loaded.rowsRejected(), store);
            });
  }
}
