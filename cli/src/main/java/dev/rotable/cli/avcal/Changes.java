package dev.rotable.cli.avcal;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.analytics.avcal.Tempo;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask "what if". Each wins over its key in the scenario file. */
final class Changes {
  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      split = ",",
      description =
          "Evaluate only these: LO, HI, ALLOWANCE, STOCK or a stock list's name, each also with"
              + " +R, +C or +R+C.")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--stock",
      paramLabel = "FILE",
      description = "A stock list to evaluate as a scenario. May be repeated.")
  private List<Path> stockLists = new ArrayList<>();

  @Option(
      names = "--horizon-days",
      paramLabel = "DAYS",
      split = ",",
      description = "Days without resupply (default: 30,60,90, or as analysed).")
  private List<Integer> horizonDays = new ArrayList<>();

  @Option(
      names = "--sortie-rate",
      paramLabel = "RATE",
      description = "Sorties a day for each aircraft of every type.")
  private @Nullable Double sortieRate;

  @Option(
      names = "--tolerated",
      paramLabel = "N",
      description = "Give AWP(0) to AWP(N) (default: 4, or as analysed).")
  private @Nullable Integer tolerated;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Random histories to project; 0 for none (default: 200, or as analysed).")
  private @Nullable Integer replications;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the projection.")
  private @Nullable Integer seed;

  /** Reads every key once, so that a mistake is refused before any table or store is opened. */
  void refuseMistakes(Section file) {
    scenarios(file);
    stockLists(file);
    plan(file, Plan.DEFAULTS);
    tempo(file);
    file.refuseUnknownKeys();
  }

  List<String> scenarios(Section file) {
    List<String> inFile = file.texts("scenarios");
    return scenarios.isEmpty() ? inFile : scenarios;
  }

  List<Path> stockLists(Section file) {
    List<Path> inFile = file.texts("stock").stream().map(file.file()::resolveSibling).toList();
    for (Path path : inFile) {
      if (!Files.exists(path)) {
        throw file.invalid("stock", "names " + path + ", which does not exist");
      }
    }
    return stockLists.isEmpty() ? inFile : stockLists;
  }

  Plan plan(Section file, Plan defaults) {
    Plan plan = Keys.plan(file, defaults);
    horizonDays.forEach(days -> Keys.DAYS.check("--horizon-days", days));
    if (horizonDays.size() > Keys.MOST_TIMES) {
      throw new InvalidInputException(
          "--horizon-days has " + horizonDays.size() + " values (at most " + Keys.MOST_TIMES + ")");
    }
    return new Plan(
        horizonDays.isEmpty() ? plan.horizonDays() : horizonDays,
        checked("--tolerated", tolerated, Keys.TOLERATED, plan.tolerated()),
        plan.cod(),
        checked("--replications", replications, Keys.REPLICATIONS, plan.replications()),
        checked("--seed", seed, Range.NON_NEGATIVE, plan.seed()));
  }

  Tempo tempo(Section file) {
    Tempo tempo = Keys.tempo(file);
    if (sortieRate == null) {
      return tempo;
    }
    return new Tempo(
        Keys.SORTIE_RATE.check("--sortie-rate", sortieRate),
        tempo.types().stream()
            .map(type -> new Tempo.OfType(type.name(), type.aircraft(), null))
            .toList());
  }

  private static int checked(String flag, @Nullable Integer value, Range range, int fallback) {
    return value == null ? fallback : (int) range.check(flag, value);
  }
}
