package dev.rotable.cli.spares;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.run.Console;
import dev.rotable.cli.settings.Choices;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem.Counting;
import dev.rotable.models.spares.Problem.Pipelines;
import dev.rotable.models.spares.Sweep;
import dev.rotable.models.spares.allowance.Objective;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.SparesRanges;
import dev.rotable.studies.spares.SparesQuestion;
import dev.rotable.studies.spares.SparesQuestion.Mode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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

  @Option(
      names = "--items",
      paramLabel = "FILE",
      description = "A table of items, in place of the store.")
  private @Nullable Path items;

  @Option(
      names = "--target",
      paramLabel = "SHARE",
      description = "The availability to reach, or the objective's fill rate, such as 0.85.")
  private @Nullable Double target;

  @Option(
      names = "--budget",
      paramLabel = "DOLLARS",
      description = "The most that the whole kit may cost, the stock held included.")
  private @Nullable Double budget;

  @Option(
      names = "--spend",
      paramLabel = "DOLLARS",
      description = "New money, on top of the stock held.")
  private @Nullable Double spend;

  @Option(
      names = "--objective",
      paramLabel = "MEASURE",
      description =
          "What a site of the store is stocked for: availability (the default), orders-filled or"
              + " units-filled.")
  private @Nullable String objective;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "optimal (the default), or marginal: ACIM's own.")
  private @Nullable Method method;

  @Option(
      names = "--resupply-days",
      paramLabel = "DAYS",
      description = "The time to resupply a user site, for parts with no lead time of their own.")
  private @Nullable Double resupplyDays;

  @Option(
      names = "--mttr-days",
      paramLabel = "DAYS",
      description = "The time to restore a system when the spare is at hand (default: 0).")
  private @Nullable Double mttrDays;

  @Option(
      names = "--systems",
      paramLabel = "N",
      description = "Aircraft or other systems at each user site.")
  private @Nullable Double systems;

  @Option(
      names = "--operating-level",
      paramLabel = "FACTOR",
      description = "Multiplies every demand rate.")
  private @Nullable Double operatingLevel;

  @Option(
      names = "--flight-hours",
      paramLabel = "HOURS",
      description =
          "The flying planned for a year at a site of the store, which scales its demand.")
  private @Nullable Double flightHours;

  @Option(
      names = "--cannibalization",
      paramLabel = "SHARE",
      description =
          "The share of missing parts that are moved to an aircraft that is down already (default:"
              + " as on record).")
  private @Nullable Double cannibalization;

  @Option(
      names = "--compare",
      paramLabel = "POLICY",
      description = "Set the kit beside that of flsip, protection, avcal or given.")
  private @Nullable String compare;

  @Option(
      names = "--protection",
      paramLabel = "P",
      description = "The level of the policy protection, such as 0.95.")
  private @Nullable Double protection;

  @Option(names = "--levels", paramLabel = "FILE", description = "The table of the policy given.")
  private @Nullable Path levels;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "pure (the default) starts from nothing, enhanced adds to the compared levels, fixed"
              + " keeps them.")
  private @Nullable Mode mode;

  @Option(
      names = "--pipelines",
      paramLabel = "KIND",
      description = "two-moment (the default) or poisson.")
  private @Nullable String pipelines;

  @Option(
      names = "--counting",
      paramLabel = "KIND",
      description =
          "Availability of each-system (the default), or of all-systems of a site together.")
  private @Nullable String counting;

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
    SparesQuestion question =
        new SparesQuestion(scenarioFile)
            .items(items)
            .target(target)
            .budget(budget)
            .spend(spend)
            .objective(
                objective == null ? null : choice("--objective", objective, Objective.AVAILABILITY))
            .flightHours(flightHours)
            .cannibalization(cannibalization)
            .method(method)
            .resupplyDays(resupplyDays)
            .mttrDays(mttrDays)
            .systems(systems)
            .operatingLevel(operatingLevel)
            .compare(compare)
            .protection(protection)
            .levels(levels)
            .mode(mode)
            .pipelines(
                pipelines == null ? null : choice("--pipelines", pipelines, Pipelines.POISSON))
            .counting(
                counting == null ? null : choice("--counting", counting, Counting.EACH_SYSTEM))
            .sweeps(sweeps.stream().map(SparesCommand::sweep).toList())
            .curvePoints(curvePoints)
            .site(site)
            .backtest(backtest)
            .split(split);
    output.print(StudyAnswer.of(question.ask(store, new Console(command))));
  }

  private static Sweep sweep(String flag) {
    String[] sides = flag.split("=", 2);
    Sweep.Parameter parameter = choice("--sweep", sides[0], Sweep.Parameter.COST);
    List<Double> values = new ArrayList<>();
    for (String text : (sides.length == 2 ? sides[1] : "").split(",", -1)) {
      try {
        values.add(
            SparesRanges.of(parameter)
                .check("--sweep " + sides[0], new BigDecimal(text.strip()).doubleValue()));
      } catch (NumberFormatException e) {
        throw new InvalidInputException(
            "--sweep is " + flag + " (must be a name and numbers, as in resupply-days=10,20,30)");
      }
    }
    return new Sweep(parameter, values);
  }

  /** The constant of this enum with this name, in any case and with hyphens or underscores. */
  private static <E extends Enum<E>> E choice(String flag, String text, E any) {
    Choices<E> choices = Choices.like(any);
    String allowed = choices.description().replace('_', '-');
    return choices
        .find(text)
        .orElseThrow(
            () -> new InvalidInputException(flag + " is " + text + " (must be " + allowed + ")"));
  }
}
