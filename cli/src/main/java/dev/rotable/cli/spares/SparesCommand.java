package dev.rotable.cli.spares;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.UnreachableGoalException;
import dev.rotable.models.spares.allowance.Backtest;
import dev.rotable.models.spares.allowance.Event;
import dev.rotable.models.spares.allowance.Purchase;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rotable spares}. */
@Command(
    name = "spares",
    description =
        "What to stock, and where, for an availability or a budget. Works on a site of the store,"
            + " on a table of items, or on a scenario with several echelons.")
public final class SparesCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario file; docs/spares.md lists its keys.")
  private @Nullable Path scenarioFile;

  @Mixin private Inputs inputs;

  @Option(
      names = "--sweep",
      paramLabel = "NAME=V,V",
      description =
          "Try several values of cost or failure-rate (as factors), operating-level, resupply-days"
              + " or mttr-days. Repeatable.")
  private List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--curve-points",
      paramLabel = "N",
      description = "The most points on the cost-effectiveness curve (default: 25).")
  private int curvePoints = 25;

  @Mixin private StoreOption store;

  @Option(
      names = "--site",
      paramLabel = "NAME",
      description = "The site of the store (default: the one with the most demands).")
  private @Nullable String site;

  @Option(
      names = "--backtest",
      description = "Also fit on the site's earlier records, and replay its later demands.")
  private boolean backtest;

  @Option(
      names = "--split",
      paramLabel = "DATE",
      description = "The first day that the backtest replays (default: that of the middle demand).")
  private @Nullable LocalDate split;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    if (scenarioFile != null && scenarioFile.toString().matches("(?i).*\\.(csv|tsv|xlsx)")) {
      throw new InvalidInputException(
          scenarioFile + ": is a table, not a scenario. Give it with --items.");
    }
    Section file = scenarioFile == null ? Section.empty() : Section.read(scenarioFile);
    Range.from(2, 100_000).check("--curve-points", curvePoints);
    Optional<Path> items = inputs.items(file);
    try {
      Study study =
          new Console(command)
              .during(
                  "Working out the kit",
                  unused -> items.isPresent() ? fromTable(items.get(), file) : fromStore(file));
      output.print(StudyAnswer.of(study));
    } catch (UnreachableGoalException e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      String place =
          Optional.ofNullable(scenarioFile).or(() -> items).orElse(store.folder()).toString();
      throw new InvalidInputException(place + ": " + e.getMessage());
    }
  }

  private Study fromTable(Path items, Section file) {
    if (site != null || backtest || split != null) {
      throw new InvalidInputException(
          "--site, --backtest and --split apply to the store, not to a table of items.");
    }
    List<String> notes = new ArrayList<>();
    Problem problem = OwnTables.read(items, inputs, file, notes::add);
    return Study.of(problem, question(inputs.goal(file), file), notes);
  }

  private Study fromStore(Section file) {
    if (file.has("sites")) {
      throw file.invalid("sites", "needs a table of items: add the key items");
    }
    Optional<String> inFile = file.optionalText("site");
    List<String> notes = new ArrayList<>();
    try (Database database = store.database()) {
      StoredSite stored =
          StoredSite.read(database, Optional.ofNullable(site).or(() -> inFile), notes::add)
              .changedBy(inputs, file);
      Problem problem = stored.problem(inputs, file);
      Study study = Study.of(problem, question(stored.goal(), file), notes);
      Optional<Backtest> test =
          backtest || split != null
              ? Optional.of(backtest(stored, stored.events(database), study.method()))
              : Optional.empty();
      List<Purchase> buyList = Purchase.list(stored.record().presentKit(problem), study.kit());
      return study.with(new Study.Stored(stored.record(), stored.assumptions(), buyList, test));
    }
  }

  private Backtest backtest(StoredSite stored, List<Event> events, Method method) {
    return Backtest.run(
        stored.record(),
        events,
        split == null ? Backtest.middle(events) : split,
        stored.assumptions(),
        method);
  }

  /** The last reader of the scenario file, so that a misspelt key is refused before any work. */
  private Study.Question question(Goal goal, Section file) {
    Study.Question question =
        new Study.Question(goal, inputs.method(file), Sweeps.read(sweeps, file), curvePoints);
    file.refuseUnknownKeys();
    return question;
  }
}
