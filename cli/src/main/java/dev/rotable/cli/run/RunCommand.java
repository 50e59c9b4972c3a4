package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.DatabaseBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
  @Mixin private PeriodOptions period;

  @Override
  public void run() {
    try (Engine engine = job.engine()) {
      everything(inputs, job, engine, load, period.period(), new Console(command));
    }
  }

  static void everything(
      List<Path> inputs,
      JobOptions job,
      Engine engine,
      LoadOptions load,
      Feature.Period period,
      Console console) {
    Settings settings = job.settings(inputs, period, console);
    List<SurveyedFile> files = load.survey(inputs, settings.reading(), console);
    Store store = Store.openOrCreate(job.store().folder());
    SyntheticMark.admit(store, settings, console);
    Pipeline.run(
        "run",
        store,
        engine,
        console,
        pipeline -> {
          DatabaseBuilder.warmUp();
          List<Receipt> receipts = pipeline.ingest(files);
          job.rememberSettings(inputs, store);
          Map<Long, Long> current = pipeline.analyze(settings);
          ReportCommand.write(store, console);
          Summary summary = new Summary(console);
          summary.account(receipts, current);
          summary.findings(store);
          summary.whereToLook(store);
          load.refuseRejectsIfStrict(Receipt.rejected(receipts));
        });
  }
}
