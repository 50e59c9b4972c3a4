package dev.rotable.cli.run;

import dev.rotable.studies.internal.Only;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --only} flag. */
final class OnlyOption {
  @Option(
      names = "--only",
      paramLabel = "LIST",
      split = ",",
      description =
          "Compute only these of reliability, causes, cost, avcal, spares and pool. Reliability is"
              + " always computed, and the views of the others are left empty.")
  private @Nullable List<String> names;

  Only only() {
    return names == null ? Only.EVERYTHING : Only.of(names);
  }
}
