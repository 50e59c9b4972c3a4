package dev.rotable.cli.match;

import dev.rotable.analytics.match.MatchSettings;
import dev.rotable.cli.settings.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The settings of part matching. */
public final class MatchSection {
  private static final String KEY = "match_decisions";

  private MatchSection() {}

  /** The inputs are empty for a command that loads no files. The store may not exist yet. */
  public static MatchSettings from(Section root, List<Path> inputs, Path storeFolder) {
    List<Path> files = new ArrayList<>(DecisionsFiles.find(inputs, storeFolder));
    if (root.has(KEY)) {
      Path named = root.path(KEY);
      if (!Files.isRegularFile(named)) {
        throw root.invalid(KEY, "names " + named + ", which is not a file");
      }
      files.add(named);
    }
    return new MatchSettings(DecisionsReader.read(files));
  }
}
