package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.cli.kafka.MessageOptions;
import dev.rotable.ingest.store.Store;
import dev.rotable.studies.Loaded;
import dev.rotable.studies.internal.Runs;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
  @Mixin private ReplaceOption replace;
  @Mixin private MessageOptions messages;

  @Option(
      names = "--retry-rejected",
      description =
          "Try the store's rejected Kafka messages again, with the present settings and schemas.")
  private boolean retries;

  @Override
  public void run() {
    if (inputs.isEmpty() != (messages.isGiven() || retries)) {
      throw new CommandLine.ParameterException(
          command.commandLine(), "Name either files to load, or --kafka or --retry-rejected");
    }
    if (inputs.isEmpty() && replace.isGiven()) {
      throw new CommandLine.ParameterException(
          command.commandLine(),
          "--replace is for files. \"rotable forget TOPIC\" withdraws messages.");
    }
    Console console = new Console(command);
    Runs runs = job.runs(Feature.Period.ALL, console);
    AtomicLong stillRejected = new AtomicLong();
    Consumer<Loaded> closing =
        loaded -> {
          Store store = job.store().open();
          new Summary(console).account(store, loaded);
          console.say("The views and the report do not change until \"rotable analyze --report\".");
          load.refuseLossesIfStrict(loaded.rowsRejected() + stillRejected.get(), store);
        };
    if (!inputs.isEmpty()) {
      runs.load(inputs, load.loading(replace.isGiven()), load::applyTo, job::engine, closing);
    } else if (retries && !messages.namesBroker()) {
      runs.retryRejected(messages::input, job::engine, load::refuseRejectsIfStrict);
    } else {
      if (retries) {
        runs.retryRejected(messages::input, job::engine, stillRejected::set);
      }
      runs.catchUp(messages::input, job::engine, closing);
    }
  }
}
