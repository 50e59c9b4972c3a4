package dev.rotable.cli.inspect;

import dev.rotable.cli.output.Format;
import dev.rotable.cli.output.Rows;
import dev.rotable.cli.read.ReadingSection;
import dev.rotable.cli.run.LoadOptions;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.InvalidInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how files would be read, and stores nothing. */
@Command(
    name = "inspect",
    description =
        "Show how a file would be read: its kind, encoding, columns, first records and problems."
            + " Nothing is stored.")
public final class InspectCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Files, or folders of them.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private LoadOptions.Kind kind;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings (default: the rotable.yaml beside the files).")
  private @Nullable Path config;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "A store whose rotable.yaml applies if there is no other. It is not changed.")
  private Path store = Path.of("rotable-store");

  @Option(names = "--rows", paramLabel = "N", description = "Records to show (default: 3).")
  private int sampleRows = 3;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  private Format format = Format.TABLE;

  @Override
  public void run() {
    Range.from(0, 100).check("--rows", sampleRows);
    List<Path> files = Extracts.files(inputs);
    ReadSettings settings = settings();
    List<Inspection> inspections = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (Path file : files) {
      try {
        Extracts.survey(file, settings)
            .forEach(extract -> inspections.add(Inspection.of(extract, sampleRows)));
      } catch (InvalidInputException e) {
        refusals.add(e.getMessage());
      }
    }
    print(inspections);
    if (!refusals.isEmpty()) {
      throw new InvalidInputException(String.join("\n\n", refusals));
    }
  }

  private void print(List<Inspection> inspections) {
    PrintWriter out = command.commandLine().getOut();
    if (format == Format.TABLE) {
      inspections.forEach(inspection -> InspectionPage.print(inspection, out));
      out.flush();
    } else if (!inspections.isEmpty()) {
      Rows rows = InspectionRows.of(inspections);
      format.print(rows.columns(), rows.values().iterator(), out);
    }
  }

  private ReadSettings settings() {
    Optional<Path> file = SettingsFile.find(config, inputs, store);
    return kind.applyTo(ReadingSection.from(file.map(Section::read).orElseGet(Section::empty)));
  }
}
