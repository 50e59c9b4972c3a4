package dev.rotable.studies.pool;

import dev.rotable.cli.read.Refusals;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.experiment.Plan;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.studies.Progress;
import dev.rotable.studies.Question;
import dev.rotable.studies.Replication;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.internal.Only;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether another spare or a faster repair is the cheaper way to cut a part's downtime. */
public final class PoolQuestion implements Question<PoolStudy> {
  private static final int REPLICATIONS = 1_000;

  private final @Nullable Path file;
  private final Inputs inputs = new Inputs();
  private Replication replication = Replication.USUAL;

  /** About a part of the store, which {@link #part} names. */
  public PoolQuestion() {
    this(null);
  }

  /** About a scenario (.yaml), or a table of removals or of days. */
  public PoolQuestion(@Nullable Path file) {
    this.file = file;
  }

  /** The pools of a site, or of all for null. Those that one more spare helps most come first. */
  public static Question<List<StoredPool>> ranking(@Nullable String site) {
    return (store, progress) -> {
      try (Database database = Only.resultsWith("pool", store)) {
        return new StoredPools(database).ranking(Optional.ofNullable(site));
      }
    };
  }

  /** A part of the store, by its key, NIIN, NSN or part number. */
  public PoolQuestion part(@Nullable String part) {
    inputs.part = part;
    return this;
  }

  public PoolQuestion site(@Nullable String site) {
    inputs.site = site;
    return this;
  }

  public PoolQuestion from(@Nullable LocalDate from) {
    inputs.from = from;
    return this;
  }

  public PoolQuestion to(@Nullable LocalDate to) {
    inputs.to = to;
    return this;
  }

  public PoolQuestion stock(@Nullable Integer stock) {
    inputs.stock = stock;
    return this;
  }

  public PoolQuestion inRepairAtStart(@Nullable Integer inRepairAtStart) {
    inputs.inRepairAtStart = inRepairAtStart;
    return this;
  }

  public PoolQuestion bcmDelayDays(@Nullable Integer bcmDelayDays) {
    inputs.bcmDelayDays = bcmDelayDays;
    return this;
  }

  public PoolQuestion demand(@Nullable Law demand) {
    inputs.demand = demand;
    return this;
  }

  public PoolQuestion turnaround(@Nullable Law turnaround) {
    inputs.turnaround = turnaround;
    return this;
  }

  public PoolQuestion turnaroundDays(@Nullable Double turnaroundDays) {
    inputs.turnaroundDays = turnaroundDays;
    return this;
  }

  public PoolQuestion days(@Nullable Integer days) {
    inputs.days = days;
    return this;
  }

  public PoolQuestion sweepStock(List<Integer> sweepStock) {
    inputs.sweepStock = List.copyOf(sweepStock);
    return this;
  }

  public PoolQuestion sweepTurnaroundDays(List<Double> sweepTurnaroundDays) {
    inputs.sweepTurnaroundDays = List.copyOf(sweepTurnaroundDays);
    return this;
  }

  public PoolQuestion unitPrice(@Nullable Double unitPrice) {
    inputs.unitPrice = unitPrice;
    return this;
  }

  public PoolQuestion processingCost(@Nullable Double processingCost) {
    inputs.processingCost = processingCost;
    return this;
  }

  public PoolQuestion awaitingPartsCost(@Nullable Double awaitingPartsCost) {
    inputs.awaitingPartsCost = awaitingPartsCost;
    return this;
  }

  public PoolQuestion replication(Replication replication) {
    this.replication = replication;
    return this;
  }

  @Override
  public PoolStudy ask(StoredResults store, Progress progress) {
    if (file == null && inputs.part == null) {
      throw new InvalidInputException("Name a part of the store, or give a file.");
    }
    Path yaml = file != null && file.toString().matches("(?is).*\\.ya?ml") ? file : null;
    Section keys = yaml == null ? Section.empty() : Section.read(yaml);
    Scenario scenario = inputs.scenario(keys, Optional.ofNullable(yaml == null ? file : null));
    Plan plan = replication.plan(keys, REPLICATIONS);
    keys.refuseUnknownKeys();

    Object input = file == null ? "part " + inputs.part : file;
    Optional<Records> records = Refusals.naming(input, () -> records(scenario.source(), store));
    return progress.during(
        "Working out the pool",
        unused -> Refusals.naming(input, () -> PoolStudy.of(scenario, records, plan)));
  }

  private static Optional<Records> records(Scenario.Source source, StoredResults store) {
    if (source.table().isPresent()) {
      if (source.part().isPresent() || source.site().isPresent()) {
        throw new InvalidInputException(
            "%s is the history of one pool, and a part or site picks one in the store. Give one or the other."
                .formatted(source.table().get()));
      }
      return Optional.of(PoolTable.read(source.table().get(), source));
    }
    if (source.part().isEmpty()) {
      return Optional.empty();
    }
    try (Database database = Only.resultsWith("pool", store)) {
      return Optional.of(new StoredPools(database).records(source));
    }
  }
}
