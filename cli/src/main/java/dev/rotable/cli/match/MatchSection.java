package dev.rotable.cli.match;

import dev.rotable.analytics.match.MatchSettings;
import dev.rotable.cli.settings.Section;
import java.nio.file.Path;
import java.util.List;

/** The settings of part matching. */
public final class MatchSection {
  private MatchSection() {}

  /** The inputs are empty for a command that loads no files. The store may not exist yet. */
  public static MatchSettings from(Section root, List<Path> inputs, Path storeFolder) {
    return MatchSettings.DEFAULTS;
  }
}
