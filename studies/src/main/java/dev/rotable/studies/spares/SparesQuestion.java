package dev.rotable.studies.spares;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.UnreachableGoalException;
import dev.rotable.models.spares.allowance.Advice;
import dev.rotable.models.spares.allowance.Aim;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.models.spares.allowance.Outlook;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.internal.Only;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What to stock, and where, for an availability or a budget. */
public final class SparesQuestion implements Question<SparesStudy> {
  private final @Nullable Path scenarioFile;
  private final Inputs inputs = new Inputs();
  private List<Sweep> sweeps = List.of();
  private int curvePoints = 25;
  private @Nullable String site;
  private boolean backtest = false;
  private @Nullable LocalDate split;

  /** Whether a kit starts from nothing, adds to the compared levels, or keeps them. */
  public enum Mode {
    PURE,
    ENHANCED,
    FIXED;

    Site.Mode ofSite() {
      return Site.Mode.valueOf(name());
    }
  }

  public SparesQuestion() {
    this(null);
  }

  public SparesQuestion(@Nullable Path scenarioFile) {
    this.scenarioFile = scenarioFile;
  }

  /** A table of items, in place of the store. */
  public SparesQuestion items(@Nullable Path items) {
    inputs.items = items;
    return this;
  }

  public SparesQuestion target(@Nullable Double target) {
    inputs.target = target;
    return this;
  }

  /** New money, on top of the stock held. */
  public SparesQuestion spend(@Nullable Double spend) {
    inputs.spend = spend;
    return this;
  }

  public SparesQuestion objective(@Nullable Objective objective) {
    inputs.objective = objective;
    return this;
  }

  /** Planned for a year at the site. */
  public SparesQuestion flightHours(@Nullable Double flightHours) {
    inputs.flightHours = flightHours;
    return this;
  }

  /** The share of missing parts that are moved to an aircraft that is down already. */
  public SparesQuestion cannibalization(@Nullable Double cannibalization) {
    inputs.cannibalization = cannibalization;
    return this;
  }

  /** For the whole kit, the stock held included. */
  public SparesQuestion budget(@Nullable Double budget) {
    inputs.budget = budget;
    return this;
  }

  public SparesQuestion method(@Nullable Method method) {
    inputs.method = method;
    return this;
  }

  public SparesQuestion resupplyDays(@Nullable Double resupplyDays) {
    inputs.resupplyDays = resupplyDays;
    return this;
  }

  public SparesQuestion mttrDays(@Nullable Double mttrDays) {
    inputs.mttrDays = mttrDays;
    return this;
  }

  public SparesQuestion systems(@Nullable Double systems) {
    inputs.systems = systems;
    return this;
  }

  public SparesQuestion operatingLevel(@Nullable Double operatingLevel) {
    inputs.operatingLevel = operatingLevel;
    return this;
  }

  /** The policy to set the kit beside: "flsip", "protection", "avcal" or "given". */
  public SparesQuestion compare(@Nullable String compare) {
    inputs.compare = compare;
    return this;
  }

  public SparesQuestion protection(@Nullable Double protection) {
    inputs.protection = protection;
    return this;
  }

  public SparesQuestion levels(@Nullable Path levels) {
    inputs.levels = levels;
    return this;
  }

  public SparesQuestion mode(@Nullable Mode mode) {
    inputs.mode = mode;
    return this;
  }

  public SparesQuestion pipelines(Problem.@Nullable Pipelines pipelines) {
    inputs.pipelines = pipelines;
    return this;
  }

  public SparesQuestion counting(Problem.@Nullable Counting counting) {
    inputs.counting = counting;
    return this;
  }

  public SparesQuestion sweeps(List<Sweep> sweeps) {
    this.sweeps = List.copyOf(sweeps);
    return this;
  }

  public SparesQuestion curvePoints(int curvePoints) {
    this.curvePoints = curvePoints;
    return this;
  }

  public SparesQuestion site(@Nullable String site) {
    this.site = site;
    return this;
  }

  public SparesQuestion backtest(boolean backtest) {
    this.backtest = backtest;
    return this;
  }

  /** The first day that the backtest replays. */
  public SparesQuestion split(@Nullable LocalDate split) {
    this.split = split;
    return this;
  }

  @Override
  public SparesStudy ask(StoredResults store, Progress progress) {
    if (scenarioFile != null && scenarioFile.toString().matches("(?i).*\\.(csv|tsv|xlsx)")) {
      throw new InvalidInputException(
          scenarioFile + ": is a table, not a scenario. Give it with --items.");
    }
    Section file = scenarioFile == null ? Section.empty() : Section.read(scenarioFile);
    Range.from(2, 100_000).check("--curve-points", curvePoints);
    Optional<Path> items = inputs.items(file);
    try {
      return progress.during(
          "Working out the kit",
          unused -> items.isPresent() ? fromTable(items.get(), file) : fromStore(store, file));

    } catch (UnreachableGoalException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      String place =
          Optional.ofNullable(scenarioFile).or(() -> items).orElse(store.folder()).toString();
      throw new InvalidInputException(place + ": " + e.getMessage());
    }
  }

  private SparesStudy fromTable(Path items, Section file) {
    if (site != null || backtest || split != null) {
      throw new InvalidInputException(
          "--site, --backtest and --split apply to the store, not to a table of items.");
    }
    if (inputs.objective(file, Objective.AVAILABILITY) != Objective.AVAILABILITY
        || inputs.flightHours(file).isPresent()
        || inputs.cannibalization(file).isPresent()) {
      throw new InvalidInputException(
          "A fill rate as the --objective, --flight-hours and --cannibalization apply to the store,"
              + " not to a table of items, which has no orders or flights.");
    }
    List<String> notes = new ArrayList<>();
    Problem problem = OwnTables.read(items, inputs, file, notes::add);
    Goal goal = inputs.goal(file);
    OptionalDouble spend = inputs.spend(file);
    if (spend.isPresent()) {
      double held = Acim.of(problem).comparison().map(Kit::cost).orElse(0.0);
      goal = new Goal(goal.target(), OptionalDouble.of(held + spend.getAsDouble()));
      notes.add("The budget is the cost of the compared levels and the new money together.");
    }
    return SparesStudy.of(problem, request(goal, file), notes);
  }

  private SparesStudy fromStore(StoredResults store, Section file) {
    if (file.has("sites")) {
      throw file.invalid("sites", "needs a table of items: add the key items");
    }
    Optional<String> inFile = file.optionalText("site");
    List<String> notes = new ArrayList<>();
    try (Database database = Only.resultsWith("spares", store)) {
      StoredSite stored =
          StoredSite.read(database, Optional.ofNullable(site).or(() -> inFile), notes::add)
              .changedBy(inputs, file);
      Outlook outlook = stored.outlook(inputs, file);
      Problem problem = stored.problem(outlook, inputs, file);
      Aim aim = stored.aim(problem, inputs, file);
      SparesStudy.Request request = request(stored.goal(), file);
      Advice advice = Advice.of(outlook, aim);
      Optional<Backtest> test =
          backtest || split != null
              ? Optional.of(
                  Backtest.of(
                      advice, split == null ? Backtest.middle(stored.history().events()) : split))
              : Optional.empty();
      return SparesStudy.of(
          problem, request, new SparesStudy.Stored(advice, stored.families(database), test), notes);
    }
  }

  /** The last reader of the scenario file, so that a misspelt key is refused before any work. */
  private SparesStudy.Request request(Goal goal, Section file) {
    SparesStudy.Request request =
        new SparesStudy.Request(goal, inputs.method(file), Sweeps.read(sweeps, file), curvePoints);
    file.refuseUnknownKeys();
    return request;
  }
}
