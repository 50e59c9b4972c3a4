package dev.rotable.cli.read;

import dev.rotable.cli.settings.Section;
import dev.rotable.cli.settings.SettingsFile;
import dev.rotable.ingest.read.Table;
import java.nio.file.Path;
import java.util.List;

/** Reads a table that a command is given, by the {@code rotable.yaml} beside it if there is one. */
public final class OwnTable {
  private OwnTable() {}

  public static Table read(Path file) {
    Section settings =
        SettingsFile.beside(List.of(file)).map(Section::read).orElseGet(Section::empty);
    return Table.read(file, ReadingSection.from(settings));
  }
}
