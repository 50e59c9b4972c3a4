package dev.rotable.cli.pool;

import static java.util.stream.Collectors.joining;

import dev.rotable.cli.StoreOption;
import dev.rotable.cli.experiment.PlanOptions;
import dev.rotable.cli.output.OutputOptions;
import dev.rotable.cli.run.Console;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.Progress;
import dev.rotable.studies.pool.Law;
import dev.rotable.studies.pool.PoolQuestion;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code pool} command. */
@Command(
    name = "pool",
    description = "Whether another spare or a faster repair is the cheaper way to cut downtime.",
    footer = {
      "%nExamples:",
      "  rotable pool                     where one more spare buys most",
      "  rotable pool --part 014567890 --site CVN-99",
      "  rotable pool removals.csv --stock 3",
      "  rotable pool examples/asn130/scenario.yaml"
    })
public final class PoolCommand implements Runnable {
  private static final Set<String> FOR_RANKING =
      Set.of("--store", "--site", "--format", "--table", "--report");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario (.yaml), or a table of removals or of days. Default: the store.")
  private @Nullable Path file;

  @Mixin private StoreOption store;

  @Option(
      names = "--part",
      paramLabel = "PART",
      description = "A part of the store, by its key, NIIN, NSN or part number.")
  private @Nullable String part;

  @Option(names = "--site", paramLabel = "SITE", description = "Needed if several repair the part.")
  private @Nullable String site;

  @Option(names = "--from", paramLabel = "DATE", description = "First day to replay.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "Last day to replay.")
  private @Nullable LocalDate to;

  @Option(
      names = "--stock",
      paramLabel = "N",
      description = "Spares in the pool (default: the store's allowance or reconstructed level).")
  private @Nullable Integer stock;

  @Option(
      names = "--in-repair-at-start",
      paramLabel = "N",
      description = "For a table of days: how many of the stock were in repair before its first.")
  private @Nullable Integer inRepair;

  @Option(
      names = "--bcm-delay-days",
      paramLabel = "DAYS",
      description = "From a BCM to its replacement (default: 30, or the store's setting).")
  private @Nullable Integer bcmDelayDays;

  @Option(
      names = "--demand",
      paramLabel = "LAW",
      description = "fitted (the default), geometric, poisson or empirical.")
  private @Nullable Law demand;

  @Option(names = "--turnaround", paramLabel = "LAW", description = "The same choices.")
  private @Nullable Law turnaround;

  @Option(
      names = "--turnaround-days",
      paramLabel = "DAYS",
      description = "Mean turnaround to simulate (default: the observed one).")
  private @Nullable Double turnaroundDays;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Days to simulate (default: as many as are replayed, else 240).")
  private @Nullable Integer days;

  @Option(
      names = "--sweep-stock",
      split = ",",
      paramLabel = "N",
      description = "Stock levels of the sweep.")
  private List<Integer> sweepStock = new ArrayList<>();

  @Option(
      names = "--sweep-turnaround-days",
      split = ",",
      paramLabel = "DAYS",
      description = "Mean turnarounds of the sweep.")
  private List<Double> sweepTurnaround = new ArrayList<>();

  @Option(
      names = "--unit-price",
      paramLabel = "DOLLARS",
      description = "Of one more spare (default: the catalog's).")
  private @Nullable Double unitPrice;

  @Option(
      names = "--processing-cost",
      paramLabel = "DOLLARS",
      description = "Of holding processing to a day.")
  private @Nullable Double processingCost;

  @Option(
      names = "--awaiting-parts-cost",
      paramLabel = "DOLLARS",
      description = "Of holding the wait for parts to a day.")
  private @Nullable Double awaitingPartsCost;

  @Mixin private PlanOptions replication;
  @Mixin private OutputOptions output;

  @Override
  public void run() {
    if (file == null && part == null) {
      refuseThoseForOnePart();
      output.print(PoolAnswer.of(PoolQuestion.ranking(site).ask(store, Progress.SILENT)));
      return;
    }
    PoolQuestion question =
        new PoolQuestion(file)
            .part(part)
            .site(site)
            .from(from)
            .to(to)
            .stock(stock)
            .inRepairAtStart(inRepair)
            .bcmDelayDays(bcmDelayDays)
            .demand(demand)
            .turnaround(turnaround)
            .turnaroundDays(turnaroundDays)
            .days(days)
            .sweepStock(sweepStock)
            .sweepTurnaroundDays(sweepTurnaround)
            .unitPrice(unitPrice)
            .processingCost(processingCost)
            .awaitingPartsCost(awaitingPartsCost)
            .replication(replication.replication());
    output.print(PoolAnswer.of(question.ask(store, new Console(command))));
  }

  /** The ranking is the analysis's own, so a flag that would change it must not pass unnoticed. */
  private void refuseThoseForOnePart() {
    String given =
        command.commandLine().getParseResult().matchedOptionsSet().stream()
            .map(OptionSpec::longestName)
            .filter(name -> !FOR_RANKING.contains(name))
            .collect(joining(", "));
    if (!given.isEmpty()) {
      throw new InvalidInputException(given + " can be used only with --part or a file.");
    }
  }
}
