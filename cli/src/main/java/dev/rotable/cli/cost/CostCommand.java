package dev.rotable.cli.cost;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.cost.Unknowns.Origin;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.cost.CostEstimate;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code cost} command. */
@Command(
    name = "cost",
    description = "Where the maintenance money goes, and what a change would cost or save.",
    footer = {
      "%nExamples:",
      "  rotable cost",
      "  rotable cost --flight-hours 20000 --months 12",
      "  rotable cost examples/f404/forecast.yaml --format json"
    })
public final class CostCommand implements Runnable {
  private static final Range WINDOWS =
      new Range(months -> List.of(1.0, 3.0, 6.0, 12.0).contains(months), "1, 3, 6 or 12");

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A scenario file. Without one, or if it names no components, the inputs are the store's.")
  private @Nullable Path scenarioFile;

  @Mixin private StoreOption store;

  @Option(
      names = "--months",
      paramLabel = "N",
      description = "Use the store's last 1, 3, 6 or 12 months of flying (default: all of it).")
  private @Nullable Integer months;

  @Option(
      names = "--flight-hours",
      paramLabel = "[TYPE=]HOURS",
      description = "Forecast the budget for this flying, from the store. Repeat it for each type.")
  private List<String> plans = new ArrayList<>();

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Of the forecast's intervals (default: 0.9).")
  private double confidence = 0.9;

  @Option(
      names = "--share",
      paramLabel = "P",
      description = "List the drivers that make this share of the cost (default: 0.8).")
  private double share = 0.8;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Range.PROBABILITY.check("--share", share);
    Range.between(0, 1).check("--confidence", confidence);
    int window = months == null ? 0 : (int) WINDOWS.check("--months", months);
    output.print(scenarioFile == null ? fromStore(window) : fromScenario(scenarioFile, window));
  }

  private Answer fromStore(int window) {
    Recorded recorded = Recorded.read(store, window);
    CostEstimate estimate = recorded.study().estimate();
    if (new Unknowns(estimate, Origin.RECORDS).includeTotal()) {
      throw new InvalidInputException(
          store.folder()
              + ": has nothing to cost. That takes MAFs with man_hours or material_cost, or parts"
              + " with a unit_price.");
    }
    Scenario scenario = new Scenario(estimate, Optional.empty(), recorded.study().notes());
    Answer answer = CostAnswer.figures(estimate);
    if (!plans.isEmpty()) {
      new Budget(estimate, recorded.samples(), plans).addTo(answer, confidence);
    }
    CostAnswer.explain(scenario, Origin.RECORDS, share, answer);
    recorded.tables().forEach(answer::detail);
    CostAnswer.blankUnknowns(scenario, Origin.RECORDS, answer);
    return answer;
  }

  private Answer fromScenario(Path file, int window) {
    if (!plans.isEmpty()) {
      throw new InvalidInputException(
          "--flight-hours forecasts from the store's counts, and takes no scenario. In "
              + file
              + ", set flight_hours instead.");
    }
    Section root = Section.read(file);
    Origin origin = FleetKeys.namesComponents(root) ? Origin.TABLES : Origin.RECORDS;
    if (months != null && origin == Origin.TABLES) {
      throw new InvalidInputException(
          "--months chooses among the store's records, but " + file + " names its own components.");
    }
    Scenario scenario = Scenario.read(root, () -> Recorded.read(store, window).study());
    Answer answer = CostAnswer.figures(scenario.outcome());
    CostAnswer.explain(scenario, origin, share, answer);
    CostAnswer.blankUnknowns(scenario, origin, answer);
    return answer;
  }
}
