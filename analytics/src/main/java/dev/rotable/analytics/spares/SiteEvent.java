package dev.rotable.analytics.spares;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Demand;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.job.Job;
import dev.rotable.analytics.rules.Disposition;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.models.spares.allowance.Event;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A job's demand or induction, as a row of the table that the backtest replays.
 *
 * @param turnaroundSeconds null without a closed induction
 * @param unitPrice on the requisition
 * @param waitDays of a demand that is known to have been filled
 * @param isAwaited whether it is a requisition with no receipt
 */
record SiteEvent(
    @Nullable String site,
    String partKey,
    Event.Kind kind,
    LocalDateTime happenedAt,
    int units,
    @Nullable Long turnaroundSeconds,
    boolean isBcm,
    @Nullable Double unitPrice,
    @Nullable Double waitDays,
    boolean isAwaited)
    implements SiteInput {

  /** Each demand takes the first induction of its part in the job that no other has taken. */
  static void of(Job job, Consumer<SiteEvent> out) {
    Map<String, Deque<SiteEvent>> inductions = new HashMap<>();
    for (Action action : job.actions()) {
      String partKey = action.placement().partKey();
      Induction induction = action.induction();
      if (partKey != null && induction != null) {
        Induction.Turnaround turnaround = induction.turnaround();
        SiteEvent event =
            new SiteEvent(
                action.placement().site(),
                partKey,
                Event.Kind.INDUCTION,
                induction.startedAt(),
                action.maf().quantity(),
                turnaround == null ? null : turnaround.seconds(),
                induction.disposition() == Disposition.BCM,
                null,
                null,
                false);
        inductions.computeIfAbsent(partKey, unused -> new ArrayDeque<>(2)).add(event);
        out.accept(event);
      }
    }
    for (Demand demand : job.demands()) {
      String partKey = demand.placement().partKey();
      if (partKey != null) {
        Deque<SiteEvent> untaken = inductions.get(partKey);
        SiteEvent stay = untaken == null ? null : untaken.poll();
        out.accept(
            new SiteEvent(
                demand.placement().site(),
                partKey,
                demand.placement().parentKey() == null
                    ? Event.Kind.AIRCRAFT_DEMAND
                    : Event.Kind.SHOP_DEMAND,
                demand.orderedAt(),
                demand.quantity(),
                stay == null ? null : stay.turnaroundSeconds,
                stay != null && stay.isBcm,
                demand.record() instanceof SupplyFact requisition ? requisition.unitPrice() : null,
                waitDays(demand),
                demand.filledAt() == null));
      }
    }
  }

  /** A removal without its hours awaiting parts says nothing of its wait. */
  private static @Nullable Double waitDays(Demand demand) {
    LocalDateTime filled = demand.filledAt();
    return filled == null
            || filled.toLocalDate().isBefore(demand.orderedAt().toLocalDate())
            || (demand.record() instanceof MafFact maf && maf.awpHours() == null)
        ? null
        : SiteHole.daysBetween(demand.orderedAt(), filled);
  }

  Event event() {
    return new Event(
        partKey,
        kind,
        happenedAt,
        units,
        turnaroundSeconds == null ? null : new Event.Stay(turnaroundSeconds, isBcm),
        isAwaited ? (Double) Double.POSITIVE_INFINITY : waitDays);
  }
}
