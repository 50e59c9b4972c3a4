package dev.rotable.cli.lateral;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.experiment.PlanOptions;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.lateral.FailureDraw;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.lateral.LateralExperiment;
import dev.rotable.studies.lateral.LateralQuestion;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code lateral} command. */
@Command(
    name = "lateral",
    description = "How many aircraft wait for parts, and how much sharing between bases buys.",
    footer = {
      "%nExamples:",
      "  rotable lateral examples/c141/scenario.yaml",
      "  rotable lateral examples/c141/scenario.yaml --lateral-delay-hours none",
      "  rotable lateral examples/c141/scenario.yaml --experiment --precision 0.2",
      "  rotable lateral --runs examples/c141/published-runs.csv"
    })
public final class LateralCommand implements Runnable {

  private static final Set<String> FLAGS_OF_RUNS =
      Set.of("--runs", "--confidence", "--format", "--table", "--report");

  @Spec private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario file.")
  private @Nullable Path scenarioFile;

  @Option(
      names = "--lateral-delay-hours",
      paramLabel = "HOURS",
      description = "Added to the transit of a borrowed part; none turns lateral resupply off.")
  private @Nullable String lateralDelay;

  @Option(
      names = "--order-ship-days",
      paramLabel = "DAYS",
      description = "From an order on the depot to its delivery.")
  private @Nullable Double orderShipDays;

  @Option(
      names = "--depot-stock",
      paramLabel = "STOCK",
      description = "A column of the parts table, a number of each part, or unlimited.")
  private @Nullable String depotStock;

  @Option(
      names = "--cannibalize-hours",
      paramLabel = "HOURS",
      description = "An aircraft that expects to wait this long gives up parts; or none.")
  private @Nullable String cannibalize;

  @Option(
      names = "--central-repair",
      paramLabel = "BASE",
      description = "The base whose shop serves those without one; or none.")
  private @Nullable String centralRepair;

  @Option(
      names = "--experiment",
      description = "Run every combination of lateral delay, order and ship time and depot stock.")
  private boolean experiment;

  @Option(
      names = "--runs",
      paramLabel = "FILE",
      description = "Analyse a table of an experiment's runs, in place of a scenario.")
  private @Nullable Path runs;

  @Mixin private StoreOption store;

  @Option(
      names = "--aircraft-type",
      paramLabel = "TYPE",
      description =
          "Take this type's part rates from the store. --store alone takes its only type.")
  private @Nullable String aircraftType;

  @Option(
      names = "--failure-draw",
      paramLabel = "METHOD",
      description = "superposition (the default), or per_part: the paper's slower way.")
  private FailureDraw draw = FailureDraw.SUPERPOSITION;

  @Mixin private PlanOptions replication;
  @Mixin private OutputOptions output;

  @Override
  public void run() {
    if (runs != null && scenarioFile == null) {
      refuseFlagsOfASimulation();
      double confidence = replication.plan(Section.empty(), 1).confidence();
      output.print(ExperimentAnswer.of(LateralExperiment.readRuns(runs), confidence));
    } else if (runs == null && scenarioFile != null) {
      output.print(simulate(scenarioFile));
    } else {
      throw new InvalidInputException(
          "Give a scenario file, such as examples/c141/scenario.yaml, or else --runs FILE.");
    }
  }

  private void refuseFlagsOfASimulation() {
    for (var option : command.commandLine().getParseResult().matchedOptions()) {
      if (!FLAGS_OF_RUNS.contains(option.longestName())) {
        throw new InvalidInputException(
            option.longestName()
                + " is for a scenario. --runs only analyses the runs in its file.");
      }
    }
  }

  private Answer simulate(Path file) {
    LateralQuestion question =
        new LateralQuestion(file)
            .lateralDelayHours(lateralDelay)
            .orderShipDays(orderShipDays)
            .depotStock(depotStock)
            .cannibalizeHours(cannibalize)
            .centralRepair(centralRepair)
            .ratesFromStore(command.commandLine().getParseResult().hasMatchedOption("--store"))
            .aircraftType(aircraftType)
            .failureDraw(draw)
            .replication(replication.replication());
    Console console = new Console(command);
    return experiment
        ? ExperimentAnswer.of(question.experiment().ask(store, console))
        : LateralAnswer.of(question.ask(store, console));
  }
}
