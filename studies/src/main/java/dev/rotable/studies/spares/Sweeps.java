package dev.rotable.studies.spares;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Sweep;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.SparesRanges;
import java.util.ArrayList;
import java.util.List;

/** Reads the sweeps that were asked for or, without any, those of the scenario. */
final class Sweeps {
  private static final int MOST_VALUES = 100;

  private Sweeps() {}

  static List<Sweep> read(List<Sweep> asked, Section file) {
    Section section = file.section("sweep");
    List<Sweep> inFile = new ArrayList<>();
    for (Sweep.Parameter parameter : Sweep.Parameter.values()) {
      if (section.has(label(parameter))) {
        inFile.add(
            new Sweep(parameter, section.numbers(label(parameter), SparesRanges.of(parameter))));
      }
    }
    for (Sweep sweep : asked) {
      Range range = SparesRanges.of(sweep.parameter());
      sweep.values().forEach(value -> range.check("--sweep " + label(sweep.parameter()), value));
    }
    List<Sweep> sweeps = asked.isEmpty() ? inFile : asked;
    int values = sweeps.stream().mapToInt(sweep -> sweep.values().size()).sum();
    if (values > MOST_VALUES) {
      throw new InvalidInputException(
          "The sweeps have " + values + " values (must be at most " + MOST_VALUES + ")");
    }
    return sweeps;
  }
}
