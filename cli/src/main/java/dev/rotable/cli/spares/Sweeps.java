package dev.rotable.cli.spares;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Sweep;
import dev.rotable.schemas.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads the sweeps of the command line or, without any there, of the scenario. */
final class Sweeps {
  private static final int MOST_VALUES = 100;

  private Sweeps() {}

  static List<Sweep> read(List<String> flags, Section file) {
    Section section = file.section("sweep");
    List<Sweep> inFile = new ArrayList<>();
    for (Sweep.Parameter parameter : Sweep.Parameter.values()) {
      if (section.has(label(parameter))) {
        inFile.add(new Sweep(parameter, section.numbers(label(parameter), range(parameter))));
      }
    }
    List<Sweep> sweeps = flags.isEmpty() ? inFile : flags.stream().map(Sweeps::parse).toList();
    int values = sweeps.stream().mapToInt(sweep -> sweep.values().size()).sum();
    if (values > MOST_VALUES) {
      throw new InvalidInputException(
          "The sweeps have " + values + " values (must be at most " + MOST_VALUES + ")");
    }
    return sweeps;
  }

  private static Sweep parse(String flag) {
    String[] sides = flag.split("=", 2);
    Sweep.Parameter parameter = Inputs.choice("--sweep", sides[0], Sweep.Parameter.COST);
    List<Double> values = new ArrayList<>();
    for (String text : (sides.length == 2 ? sides[1] : "").split(",", -1)) {
      try {
        values.add(
            range(parameter)
                .check("--sweep " + sides[0], new BigDecimal(text.strip()).doubleValue()));
      } catch (NumberFormatException e) {
        throw new InvalidInputException(
            "--sweep is " + flag + " (must be a name and numbers, as in resupply-days=10,20,30)");
      }
    }
    return new Sweep(parameter, values);
  }

  private static Range range(Sweep.Parameter parameter) {
    return switch (parameter) {
      case COST, FAILURE_RATE, OPERATING_LEVEL -> Inputs.FACTOR;
      case RESUPPLY_DAYS, MTTR_DAYS -> Inputs.DAYS;
    };
  }
}
