package dev.rotable.cli.run;

import dev.rotable.cli.Feature;
import dev.rotable.cli.kafka.MessageOptions;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import dev.rotable.ingest.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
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
    Settings settings = job.settings(inputs, Feature.Period.ALL, console);
    Function<Pipeline, List<Receipt>> ingest;
    if (inputs.isEmpty()) {
      KafkaInput input = messages.input(settings.reading());
      ingest = pipeline -> pipeline.ingest(input);
    } else {
      List<SurveyedFile> files = load.survey(inputs, settings.reading(), console);
      ingest = pipeline -> pipeline.ingest(files);
    }
    Store store = Store.openOrCreate(job.store().folder());
    SyntheticMark.admit(store, settings, console);
    try (Engine engine = job.engine()) {
      Pipeline.run(
          "ingest",
          store,
          engine,
          console,
          pipeline -> {
            List<Receipt> receipts = ingest.apply(pipeline);
            job.rememberSettings(inputs, store);
            pipeline.compact();
            new Summary(console).account(receipts, pipeline.countCurrent(receipts));
            load.refuseRejectsIfStrict(Receipt.rejected(receipts));
          });
    }
  }
}
