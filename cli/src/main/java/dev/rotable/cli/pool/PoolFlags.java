package dev.rotable.cli.pool;

import static dev.rotable.cli.output.Words.label;
import static java.util.stream.Collectors.joining;

import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.pool.Pool;
import dev.rotable.models.pool.Removals.Phase;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of {@code pool}, each laid over its key of the scenario file. */
final class PoolFlags {
  private static final Set<String> FOR_RANKING =
      Set.of("--store", "--site", "--format", "--table", "--report");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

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
  private Variable.@Nullable Law demand;

  @Option(names = "--turnaround", paramLabel = "LAW", description = "The same choices.")
  private Variable.@Nullable Law turnaround;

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

  Scenario scenario(Section keys, Optional<Path> table) {
    Section sweep = keys.section("sweep");
    Section turnaroundKeys = keys.section("turnaround");
    Section demandKeys = keys.section("demand");
    return new Scenario(
        source(keys, table),
        new Flag("--stock", stock).integer(keys, "stock", Ranges.UNITS),
        new Flag("--unit-price", unitPrice).number(keys, "unit_price", Range.NON_NEGATIVE),
        Variable.read(demandKeys, demand, demandKeys.optionalNumber("mean", Range.from(0, 1_000))),
        DemandCap.read(demandKeys),
        Variable.read(
            turnaroundKeys,
            turnaround,
            new Flag("--turnaround-days", turnaroundDays)
                .number(turnaroundKeys, "mean_days", Ranges.DAYS)),
        keys.optionalNumber("bcm_rate", Range.PROBABILITY),
        new Flag("--days", days).integer(keys, "days", Range.from(1, Pool.MAX_DAYS)),
        keys.optionalInteger("warm_up_days", Range.from(0, Pool.MAX_DAYS)),
        Flag.list("--sweep-stock", sweepStock, Ranges.UNITS, sweep.integers("stock", Ranges.UNITS)),
        Flag.list(
            "--sweep-turnaround-days",
            sweepTurnaround,
            Ranges.DAYS,
            sweep.numbers("turnaround_days", Ranges.DAYS)),
        List.of(
            cut(keys, Phase.PROCESSING, new Flag("--processing-cost", processingCost)),
            cut(keys, Phase.AWAITING_PARTS, new Flag("--awaiting-parts-cost", awaitingPartsCost))));
  }

  /** The ranking is the analysis's own, so a flag that would change it must not pass unnoticed. */
  void refuseThoseForOnePart() {
    String given =
        command.commandLine().getParseResult().matchedOptionsSet().stream()
            .map(OptionSpec::longestName)
            .filter(name -> !FOR_RANKING.contains(name))
            .collect(joining(", "));
    if (!given.isEmpty()) {
      throw new InvalidInputException(given + " can be used only with --part or a file.");
    }
  }

  private Scenario.Source source(Section keys, Optional<Path> table) {
    return new Scenario.Source(
        keys.has("history") ? Optional.of(keys.path("history")) : table,
        either(site, keys.optionalText("site")),
        either(part, keys.optionalText("part")),
        either(from, keys.optionalDate("from")),
        either(to, keys.optionalDate("to")),
        new Flag("--in-repair-at-start", inRepair)
            .integer(keys, "in_repair_at_start", Ranges.UNITS)
            .orElse(0),
        new Flag("--bcm-delay-days", bcmDelayDays).integer(keys, "bcm_delay_days", Ranges.DAYS));
  }

  private static Scenario.Cut cut(Section keys, Phase phase, Flag cost) {
    Section option = keys.section("options").section(label(phase));
    if (option.has("days_saved") && option.has("at_most_days")) {
      throw option.invalid("at_most_days", "cannot be given together with days_saved");
    }
    return new Scenario.Cut(
        phase,
        option.optionalNumber("days_saved", Ranges.DAYS),
        option.optionalNumber("at_most_days", Ranges.DAYS),
        cost.number(option, "cost", Range.NON_NEGATIVE));
  }

  private static <T> Optional<T> either(@Nullable T flag, Optional<T> written) {
    return flag == null ? written : Optional.of(flag);
  }
}
