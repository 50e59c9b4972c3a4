package dev.rotable.studies.internal;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.load.internal.LoadWarning;
import dev.rotable.schemas.InvalidInputException;
import java.util.List;

/**
 * How files are loaded.
 *
 * @param replaces whether each takes the place of what was loaded from its path before
 * @param isStrict whether one that looks incomplete stops the load
 */
public record FileLoading(boolean replaces, boolean isStrict) {
  public static final FileLoading ADDING = new FileLoading(false, false);
  public static final FileLoading REPLACING = new FileLoading(true, false);

  void refuseIfStrict(List<LoadWarning> warnings) {
    if (isStrict && !warnings.isEmpty()) {
      throw new InvalidInputException(
          "--strict, and an export looks incomplete, so nothing was loaded.\n"
              + warnings.stream()
                  .map(warning -> "  - " + warning.finding() + "\n")
                  .collect(joining())
              + "Export it again. If it is right as it is, load it without --strict.");
    }
  }
}
