package dev.rotable.cli.avcal;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.run.Console;
import dev.rotable.studies.sustain.SustainQuestion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rotable sustain}. */
@Command(
    name = "sustain",
    description =
        "What grounds the aircraft if resupply stops: backorders, the parts behind them, and the"
            + " chance of lasting. Works on the store, or on tables of items and their indenture.",
    footer = "%nThe store's deployment is chosen with --from and --to of run and analyze.")
public final class SustainCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO.yaml",
      description = "A scenario file; docs/avcal.md lists its keys.")
  private @Nullable Path scenarioFile;

  @Mixin private StoreOption store;

  @Option(names = "--site", paramLabel = "NAME", description = "Only this site of the store.")
  private @Nullable String site;

  @Option(
      names = "--resupply-days",
      paramLabel = "DAYS",
      description = "Use the store's levels for this resupply time (default: 45, or as analysed).")
  private @Nullable Integer resupplyDays;

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "Aircraft types and parts, to use in place of the store.")
  private @Nullable Path items;

  @Option(
      names = "--indenture",
      paramLabel = "FILE",
      description = "Which of those items sits in which.")
  private @Nullable Path indenture;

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

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    SustainQuestion question =
        new SustainQuestion(scenarioFile)
            .site(site)
            .resupplyDays(resupplyDays)
            .items(items)
            .indenture(indenture)
            .scenarios(scenarios)
            .stockLists(stockLists)
            .horizonDays(horizonDays)
            .sortieRate(sortieRate)
            .tolerated(tolerated)
            .replications(replications)
            .seed(seed);
    output.print(SustainAnswer.of(question.ask(store, new Console(command))));
  }
}
