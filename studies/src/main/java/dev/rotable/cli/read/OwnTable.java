package dev.rotable.cli.read;

import dev.rotable.cli.output.Words;
import dev.rotable.cli.settings.Section;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.read.Table;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Reads a table that a command is given, by the {@code rotable.yaml} beside it if there is one. */
public final class OwnTable {
  private OwnTable() {}

  public static Table read(Path file) {
    Section settings =
        SettingsFile.beside(List.of(file)).map(Section::read).orElseGet(Section::empty);
    return Table.read(file, ReadingSection.from(settings));
  }

  /** A blank input has a meaning, so a misspelt header must not pass unmentioned. */
  public static void noteUnused(
      Path file, Table table, Collection<String> known, Consumer<String> notes) {
    List<String> unused =
        table.headers().stream()
            .filter(header -> known.stream().noneMatch(name -> Words.areAlike(name, header)))
            .toList();
    if (!unused.isEmpty()) {
      notes.accept(
          file
              + ": "
              + Words.counted(unused.size(), "column")
              + " not used: "
              + String.join(", ", unused)
              + ".");
    }
  }
}
