package dev.rotable.studies.pool;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.settings.Flag;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.pool.Pool;
import dev.rotable.models.pool.Removals.Phase;
import dev.rotable.studies.internal.PoolRanges;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a question says of its pool. Each value replaces its key of the scenario file. */
final class Inputs {

  @Nullable String part;
  @Nullable String site;
  @Nullable LocalDate from;
  @Nullable LocalDate to;
  @Nullable Integer stock;
  @Nullable Integer inRepairAtStart;
  @Nullable Integer bcmDelayDays;
  @Nullable Law demand;
  @Nullable Law turnaround;
  @Nullable Double turnaroundDays;
  @Nullable Integer days;
  List<Integer> sweepStock = List.of();
  List<Double> sweepTurnaroundDays = List.of();
  @Nullable Double unitPrice;
  @Nullable Double processingCost;
  @Nullable Double awaitingPartsCost;

  Scenario scenario(Section keys, Optional<Path> table) {
    Section sweep = keys.section("sweep");
    Section turnaroundKeys = keys.section("turnaround");
    Section demandKeys = keys.section("demand");
    return new Scenario(
        source(keys, table),
        new Flag("--stock", stock).integer(keys, "stock", PoolRanges.UNITS),
        new Flag("--unit-price", unitPrice).number(keys, "unit_price", Range.NON_NEGATIVE),
        Variable.read(demandKeys, demand, demandKeys.optionalNumber("mean", Range.from(0, 1_000))),
        DemandCap.read(demandKeys),
        Variable.read(
            turnaroundKeys,
            turnaround,
            new Flag("--turnaround-days", turnaroundDays)
                .number(turnaroundKeys, "mean_days", PoolRanges.DAYS)),
        keys.optionalNumber("bcm_rate", Range.PROBABILITY),
        new Flag("--days", days).integer(keys, "days", Range.from(1, Pool.MAX_DAYS)),
        keys.optionalInteger("warm_up_days", Range.from(0, Pool.MAX_DAYS)),
        Flag.list(
            "--sweep-stock",
            sweepStock,
            PoolRanges.UNITS,
            sweep.integers("stock", PoolRanges.UNITS)),
        Flag.list(
            "--sweep-turnaround-days",
            sweepTurnaroundDays,
            PoolRanges.DAYS,
            sweep.numbers("turnaround_days", PoolRanges.DAYS)),
        List.of(
            cut(keys, Phase.PROCESSING, new Flag("--processing-cost", processingCost)),
            cut(keys, Phase.AWAITING_PARTS, new Flag("--awaiting-parts-cost", awaitingPartsCost))));
  }

  private Scenario.Source source(Section keys, Optional<Path> table) {
    return new Scenario.Source(
        keys.has("history") ? Optional.of(keys.path("history")) : table,
        Flag.either(site, keys.optionalText("site")),
        Flag.either(part, keys.optionalText("part")),
        Flag.either(from, keys.optionalDate("from")),
        Flag.either(to, keys.optionalDate("to")),
        new Flag("--in-repair-at-start", inRepairAtStart)
            .integer(keys, "in_repair_at_start", PoolRanges.UNITS)
            .orElse(0),
        new Flag("--bcm-delay-days", bcmDelayDays)
            .integer(keys, "bcm_delay_days", PoolRanges.DAYS));
  }

  private static Scenario.Cut cut(Section keys, Phase phase, Flag cost) {
    Section option = keys.section("options").section(label(phase));
    if (option.has("days_saved") && option.has("at_most_days")) {
      throw option.invalid("at_most_days", "cannot be given together with days_saved");
    }
    return new Scenario.Cut(
        phase,
        option.optionalNumber("days_saved", PoolRanges.DAYS),
        option.optionalNumber("at_most_days", PoolRanges.DAYS),
        cost.number(option, "cost", Range.NON_NEGATIVE));
  }
}
