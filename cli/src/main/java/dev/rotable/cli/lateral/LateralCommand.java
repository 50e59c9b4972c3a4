package dev.rotable.cli.lateral;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.experiment.PlanOptions;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.read.Refusals;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.lateral.FailureDraw;
import dev.rotable.models.lateral.Simulation;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import java.nio.file.Path;
import java.util.Optional;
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
  private static final int REPLICATIONS = 300;
  private static final Set<String> FLAGS_OF_RUNS =
      Set.of("--runs", "--confidence", "--format", "--table", "--report");

  @Spec private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "SCENARIO", description = "A scenario file.")
  private @Nullable Path scenarioFile;

  @Mixin private PolicyFlags flags;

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
      Path file = runs;
      double confidence = replication.plan(Section.empty(), REPLICATIONS).confidence();
      output.print(
          ExperimentAnswer.of(Refusals.naming(file, () -> RunsTable.read(file)), confidence));
    } else if (runs == null && scenarioFile != null) {
      Path file = scenarioFile;
      output.print(Refusals.naming(file, () -> simulate(Section.read(file))));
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

  private Answer simulate(Section keys) {
    Plan plan = replication.plan(keys, REPLICATIONS);
    Scenario scenario = Scenario.read(keys, rates(keys));
    Treatments treatments = flags.treatments(keys, scenario);
    keys.refuseUnknownKeys();
    Simulation simulation = new Simulation(scenario.network(), draw);
    Console console = new Console(command);
    if (!experiment) {
      return LateralAnswer.of(
          scenario,
          treatments.chosen(),
          console.during("Simulating", unused -> simulation.run(treatments.policy(), plan)));
    }
    if (plan.replications() < 2) {
      throw new InvalidInputException("An experiment needs 2 replications or more, and has 1.");
    }
    Design design = treatments.design();
    return ExperimentAnswer.of(
        scenario,
        console.during(
            "Simulating " + counted(design.treatments(), "treatment"),
            unused -> simulation.experiment(design, treatments::policy, plan)));
  }

  private Optional<StoredRates> rates(Section keys) {
    Optional<String> written = keys.optionalText("aircraft_type");
    Optional<String> type = aircraftType == null ? written : Optional.of(aircraftType);
    if (type.isEmpty() && !command.commandLine().getParseResult().hasMatchedOption("--store")) {
      return Optional.empty();
    }
    try (Database database = store.database()) {
      return Optional.of(StoredRates.read(database, type));
    }
  }
}
