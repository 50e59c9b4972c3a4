package dev.rotable.studies.sustain;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.analytics.avcal.Tempo;
import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.internal.Only;
import dev.rotable.studies.internal.SustainKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What grounds the aircraft if resupply stops. */
public final class SustainQuestion implements Question<SustainStudy> {
  private final @Nullable Path scenarioFile;
  private @Nullable String site;
  private @Nullable Integer resupplyDays;
  private @Nullable Path items;
  private @Nullable Path indenture;
  private List<String> scenarios = List.of();
  private List<Path> stockLists = List.of();
  private List<Integer> horizonDays = List.of();
  private @Nullable Double sortieRate;
  private @Nullable Integer tolerated;
  private @Nullable Integer replications;
  private @Nullable Integer seed;

  public SustainQuestion() {
    this(null);
  }

  public SustainQuestion(@Nullable Path scenarioFile) {
    this.scenarioFile = scenarioFile;
  }

  public SustainQuestion site(@Nullable String site) {
    this.site = site;
    return this;
  }

  public SustainQuestion resupplyDays(@Nullable Integer resupplyDays) {
    this.resupplyDays = resupplyDays;
    return this;
  }

  /** With the indenture, a ship to evaluate in place of the store's. */
  public SustainQuestion items(@Nullable Path items) {
    this.items = items;
    return this;
  }

  public SustainQuestion indenture(@Nullable Path indenture) {
    this.indenture = indenture;
    return this;
  }

  /** Evaluates only these, such as "LO" and "HI+R". */
  public SustainQuestion scenarios(List<String> scenarios) {
    this.scenarios = List.copyOf(scenarios);
    return this;
  }

  /** Files of stock to evaluate, each as a scenario. */
  public SustainQuestion stockLists(List<Path> stockLists) {
    this.stockLists = List.copyOf(stockLists);
    return this;
  }

  public SustainQuestion horizonDays(List<Integer> horizonDays) {
    this.horizonDays = List.copyOf(horizonDays);
    return this;
  }

  public SustainQuestion sortieRate(@Nullable Double sortieRate) {
    this.sortieRate = sortieRate;
    return this;
  }

  public SustainQuestion tolerated(@Nullable Integer tolerated) {
    this.tolerated = tolerated;
    return this;
  }

  public SustainQuestion replications(@Nullable Integer replications) {
    this.replications = replications;
    return this;
  }

  public SustainQuestion seed(@Nullable Integer seed) {
    this.seed = seed;
    return this;
  }

  @Override
  public SustainStudy ask(StoredResults store, Progress progress) {
    Section file = scenarioFile == null ? Section.empty() : Section.read(scenarioFile);
    Path itemTable = Flag.path(items, file, "items").orElse(null);
    Path indentureTable = Flag.path(indenture, file, "indenture").orElse(null);
    String chosenSite = file.has("site") && site == null ? file.text("site") : site;
    Integer writtenDays =
        file.has("resupply_days") ? file.integer("resupply_days", SustainKeys.DAYS) : null;
    Integer chosenDays = resupplyDays != null ? resupplyDays : writtenDays;
    int sortieDays =
        file.integer(
            "sortie_days",
            SustainKeys.DAYS,
            SustainKeys.plan(file, Plan.DEFAULTS).longestHorizon());
    refuseMistakes(file);

    if (itemTable == null && indentureTable == null) {
      if (file.has("sortie_days")) {
        throw file.invalid("sortie_days", "applies only with the tables items and indenture");
      }
      try (Database database = Only.resultsWith("avcal", store)) {
        Source source = StoredShips.read(database, chosenSite, chosenDays);
        return evaluate(source, file, () -> StoredShips.names(database), progress);
      }
    } else if (itemTable == null || indentureTable == null) {
      throw new InvalidInputException("Give both tables, items and indenture, or neither.");
    } else if (chosenSite != null || chosenDays != null) {
      throw new InvalidInputException(
          "A site and a resupply time apply to the store, not to the tables items and indenture.");
    } else {
      Ship ship = OwnTables.read(itemTable, indentureTable, sortieDays);
      String note =
          "Any sorties in the items table are taken as flown in "
              + counted(sortieDays, "day")
              + ".";
      Source source = new Source(List.of(ship), Plan.DEFAULTS, List.of(note));
      return evaluate(source, file, ship::partNames, progress);
    }
  }

  private SustainStudy evaluate(
      Source source, Section file, Supplier<PartNames> partNames, Progress progress) {
    List<Path> paths = stockListsIn(file);
    PartNames names = paths.isEmpty() ? new PartNames() : partNames.get();
    List<StockList> lists = paths.stream().map(path -> StockList.read(path, names)).toList();
    Evaluation evaluation =
        new Evaluation(plan(file, source.plan()), tempo(file), lists, scenariosIn(file));
    evaluation.check(source.ships());
    return progress.during("Evaluating the scenarios", unused -> evaluation.of(source));
  }

  /** Reads every key once, so that a mistake is refused before any table or store is opened. */
  private void refuseMistakes(Section file) {
    scenariosIn(file);
    stockListsIn(file);
    plan(file, Plan.DEFAULTS);
    tempo(file);
    file.refuseUnknownKeys();
  }

  private List<String> scenariosIn(Section file) {
    List<String> inFile = file.texts("scenarios");
    return scenarios.isEmpty() ? inFile : scenarios;
  }

  private List<Path> stockListsIn(Section file) {
    List<Path> inFile = file.texts("stock").stream().map(file.file()::resolveSibling).toList();
    for (Path path : inFile) {
      if (!Files.exists(path)) {
        throw file.invalid("stock", "names " + path + ", which does not exist");
      }
    }
    return stockLists.isEmpty() ? inFile : stockLists;
  }

  private Plan plan(Section file, Plan defaults) {
    Plan plan = SustainKeys.plan(file, defaults);
    horizonDays.forEach(days -> SustainKeys.DAYS.check("--horizon-days", days));
    if (horizonDays.size() > SustainKeys.MOST_TIMES) {
      throw new InvalidInputException(
          "--horizon-days has "
              + horizonDays.size()
              + " values (at most "
              + SustainKeys.MOST_TIMES
              + ")");
    }
    return new Plan(
        horizonDays.isEmpty() ? plan.horizonDays() : horizonDays,
        checked("--tolerated", tolerated, SustainKeys.TOLERATED, plan.tolerated()),
        plan.cod(),
        checked("--replications", replications, SustainKeys.REPLICATIONS, plan.replications()),
        checked("--seed", seed, Range.NON_NEGATIVE, plan.seed()));
  }

  private Tempo tempo(Section file) {
    Tempo tempo = SustainKeys.tempo(file);
    if (sortieRate == null) {
      return tempo;
    }
    return new Tempo(
        SustainKeys.SORTIE_RATE.check("--sortie-rate", sortieRate),
        tempo.types().stream()
            .map(type -> new Tempo.OfType(type.name(), type.aircraft(), null))
            .toList());
  }

  private static int checked(String flag, @Nullable Integer value, Range range, int fallback) {
    return value == null ? fallback : (int) range.check(flag, value);
  }
}
