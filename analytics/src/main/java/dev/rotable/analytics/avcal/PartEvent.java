package dev.rotable.analytics.avcal;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Demand;
import dev.rotable.analytics.job.Job;
import dev.rotable.analytics.job.Placement;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.models.avcal.Induction;
import dev.rotable.models.avcal.Need;
import dev.rotable.models.avcal.Parent;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that happened to a part at a site, cut down to what the model needs. */
sealed interface PartEvent {
  @Nullable String site();

  String partKey();

  /** Whether it gives a rate for each sortie. Levels and history take every event. */
  boolean isCovered();

  /**
   * A demand for the part.
   *
   * @param unfilled the whole demand if it still waits, since only the latest time on record can
   *     tell whether that is a stockout
   */
  record Ordered(
      @Nullable String site,
      String partKey,
      Parent parent,
      @Nullable String job,
      int units,
      LocalDateTime orderedAt,
      @Nullable LocalDate filledOn,
      boolean filledLate,
      @Nullable Demand unfilled,
      @Nullable Double unitPrice,
      boolean isCovered)
      implements PartEvent {}

  record Inducted(@Nullable String site, String partKey, Induction induction, boolean isCovered)
      implements PartEvent {}

  /** A demand for another part, made to repair this one. */
  record Needed(@Nullable String site, String partKey, Need need, boolean isCovered)
      implements PartEvent {}

  static void of(Job job, Deployment deployment, CountingRules rules, Consumer<PartEvent> out) {
    for (Demand demand : job.demands()) {
      Placement placement = demand.placement();
      String partKey = placement.partKey();
      if (partKey != null && deployment.includes(demand.orderedAt().toLocalDate())) {
        out.accept(ordered(partKey, job, demand, deployment, rules));
        if (placement.parentKey() != null) {
          out.accept(
              new Needed(
                  placement.site(),
                  placement.parentKey(),
                  new Need(partKey, job.id(), demand.quantity()),
                  demand.isCovered()));
        }
      }
    }
    for (Action action : job.actions()) {
      String partKey = action.placement().partKey();
      var maf = action.maf();
      if (action.induction() != null
          && partKey != null
          && deployment.includes(maf.receivedAt().toLocalDate())) {
        Induction.Outcome outcome =
            switch (action.induction().disposition()) {
              case REPAIRED -> Induction.Outcome.REPAIRED;
              case BCM -> Induction.Outcome.BCM;
              case OPEN -> Induction.Outcome.OPEN;
            };
        Induction induction =
            new Induction(
                parent(action.placement()),
                job.id(),
                maf.quantity(),
                maf.receivedAt(),
                maf.completedAt(),
                outcome);
        out.accept(new Inducted(action.placement().site(), partKey, induction, action.isCovered()));
      }
    }
  }

  private static Ordered ordered(
      String partKey, Job job, Demand demand, Deployment deployment, CountingRules rules) {
    LocalDateTime filledAt = demand.filledAt();
    LocalDate filledOn = filledAt == null ? null : filledAt.toLocalDate();
    return new Ordered(
        demand.placement().site(),
        partKey,
        parent(demand.placement()),
        job.id(),
        demand.quantity(),
        demand.orderedAt(),
        filledOn == null || deployment.endsBefore(filledOn) ? null : filledOn,
        filledAt != null && demand.isStockout(rules, filledAt),
        filledAt == null ? demand : null,
        demand.record() instanceof SupplyFact supply ? supply.unitPrice() : null,
        demand.isCovered());
  }

  private static Parent parent(Placement placement) {
    if (placement.parentKey() != null) {
      return Parent.part(placement.parentKey());
    }
    String type = placement.aircraftType();
    return type == null ? Parent.UNKNOWN : Parent.aircraft(type);
  }
}
