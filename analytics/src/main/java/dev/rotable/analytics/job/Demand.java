package dev.rotable.analytics.job;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.JobFact;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A call on supply: a requisition, or a removal that no requisition answers.
 *
 * @param filledAt null while it waits; for a removal, its time plus its hours awaiting parts
 * @param record the {@code SupplyFact} or the {@code MafFact}
 * @param isCovered as for an {@link Action}
 */
public record Demand(
    Placement placement, @Nullable LocalDateTime filledAt, JobFact record, boolean isCovered) {

  /** One that gives rates. */
  public Demand(Placement placement, @Nullable LocalDateTime filledAt, JobFact record) {
    this(placement, filledAt, record, true);
  }

  public LocalDateTime orderedAt() {
    return record.openedAt();
  }

  public int quantity() {
    return record.quantity();
  }

  /** Whether it waited long enough to be a stockout. An unfilled one waits until the given time. */
  public boolean isStockout(CountingRules rules, LocalDateTime lastOnRecord) {
    return ChronoUnit.SECONDS.between(orderedAt(), filledAt == null ? lastOnRecord : filledAt)
        >= rules.stockoutDays() * Induction.Turnaround.SECONDS_A_DAY;
  }
}
