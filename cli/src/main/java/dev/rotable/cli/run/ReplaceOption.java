package dev.rotable.cli.run;

import picocli.CommandLine.Option;

/** The {@code --replace} flag. */
final class ReplaceOption {
  @Option(
      names = "--replace",
      description = "Load each file in place of what was loaded from its path before.")
  private boolean isGiven;

  boolean isGiven() {
    return isGiven;
  }
}
