package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.cli.kafka.MessageOptions;
import dev.rotable.studies.Loaded;
import dev.rotable.studies.internal.Runs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The first stage alone. */
@Command(
    name = "ingest",
    description =
        "Cleanse files into the store's log or, with --kafka, all messages since the last time.")
public final class IngestCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "INPUT", arity = "0..*", description = "Files, or folders of them.")
  private List<Path> inputs = List.of();

  @Mixin private JobOptions job;
  @Mixin private LoadOptions load;
  @Mixin private MessageOptions messages;

  @Override
  public void run() {
    if (inputs.isEmpty() != messages.isGiven()) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "Name either files to load, or --kafka");
    }
    Console console = new Console(command);
    Runs runs = job.runs(Feature.Period.ALL, console);
    Consumer<Loaded> closing =
        loaded -> {
          new Summary(console)
              .account(job.store().open(), loaded.receipts(), loaded.currentRecords());
          load.refuseRejectsIfStrict(loaded.rowsRejected());
        };
    if (inputs.isEmpty()) {
      runs.catchUp(messages::input, job::engine, closing);
    } else {
      runs.load(inputs, load::applyTo, job::engine, closing);
    }
  }
}
