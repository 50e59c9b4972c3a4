package dev.rotable.analytics.pool;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.Stage;
import dev.rotable.analytics.pool.PoolRow.AtStock;
import dev.rotable.analytics.pool.PoolRow.Replayed;
import dev.rotable.analytics.pool.PoolRow.TurnIn;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.models.pool.Coverage;
import dev.rotable.models.pool.History;
import dev.rotable.models.pool.Removal;
import dev.rotable.models.pool.Removals;
import dev.rotable.models.pool.Shortage;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Replays the pool of every part that a site's shop has inducted, at every stock level.
 *
 * @param from the first day to count; null for the site's first on record, and likewise {@code to}
 */
public record PoolStage(int bcmDelayDays, @Nullable LocalDate from, @Nullable LocalDate to)
    implements Stage, Serializable {

  /** Keeps a mistyped quantity from filling the table. */
  private static final int MAX_STOCK = 1_000;

  @Override
  public void attach(Inputs inputs, Results results) {
    Changelog<PoolRow> rows =
        inputs
            .operations()
            .jobs()
            .flatMap(TurnIn.class, TurnIns::of)
            .regroup(
                "replay pools",
                unit -> Key.of(unit.site(), unit.partKey()),
                SiteDays.lookup(inputs.operations()),
                PoolRow.class,
                this::replay);
    results.write("pool_removal", rows.only(TurnIn.class));
    results.write("pool", rows.only(Replayed.class));
    results.write("pool_replay", rows.only(AtStock.class));
  }

  private void replay(List<TurnIn> units, Lookups lookups, Consumer<PoolRow> out) {
    if (units.stream().allMatch(unit -> unit.fate() == Removal.Fate.UNRECORDED)) {
      return;
    }
    String site = units.get(0).site();
    String partKey = units.get(0).partKey();
    Coverage coverage = lookups.find(SiteDays.class, Key.of(site)).orElseThrow().coverage();
    LocalDate first = requireNonNullElse(from, coverage.first());
    LocalDate last = requireNonNullElse(to, coverage.last());
    if (last.isBefore(first)) {
      return;
    }
    Removals removals = new Removals(units.stream().map(TurnIn::removal).toList());
    History history = new History(first, last, 0, removals.days(bcmDelayDays));
    Removals counted = removals.between(first, last);
    long peak = history.peak();
    units.forEach(out);
    out.accept(
        new Replayed(
            site,
            partKey,
            first,
            last,
            bcmDelayDays,
            history.demands(),
            counted.openUnits(),
            counted.estimatedUnits(),
            peak));
    for (int stock = 0; stock <= Math.min(peak, MAX_STOCK); stock++) {
      Shortage unmet = history.replay(stock);
      out.accept(
          new AtStock(site, partKey, stock, unmet.days(), unmet.daysShort(), unmet.stockouts()));
    }
  }
}
