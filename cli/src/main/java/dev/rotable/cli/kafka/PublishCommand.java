package dev.rotable.cli.kafka;

import dev.rotable.cli.output.Words;
import dev.rotable.cli.read.ReadingSection;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.run.LoadOptions;
import dev.rotable.cli.settings.Section;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.Publisher;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.load.SurveyedFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Files to Kafka. */
@Command(
    name = "publish",
    description =
        "Send files or folders of records to Kafka. Sending a file twice doubles no record.",
    footer = "%nExample:%n  rotable publish extracts/ --kafka localhost:9092")
public final class PublishCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "Files, or folders of them.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings (default: the rotable.yaml of the input folder).")
  private @Nullable Path config;

  @Mixin private KafkaOptions kafka;
  @Mixin private LoadOptions load;

  @Override
  public void run() {
    Console console = new Console(command);
    Section settings =
        Optional.ofNullable(config)
            .or(() -> SettingsFile.beside(inputs))
            .map(Section::read)
            .orElseGet(Section::empty);
    List<SurveyedFile> files = load.survey(inputs, ReadingSection.from(settings), console);
    KafkaAccess access = kafka.access();
    List<Receipt> receipts =
        console.during(
            "Publishing to " + access.servers(),
            progress -> Publisher.publish(files, access, progress));
    for (Receipt receipt : receipts) {
      console.say(
          receipt.source()
              + ": "
              + Words.counted(receipt.rowsRead(), "row")
              + " to "
              + access.topics().of(receipt.kind())
              + ", "
              + Console.count(receipt.rowsRejected())
              + " of them for the quarantine");
    }
    load.refuseRejectsIfStrict(Receipt.rejected(receipts));
  }
}
