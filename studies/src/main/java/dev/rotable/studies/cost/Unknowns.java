package dev.rotable.studies.cost;

import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.CostEstimate;

/** The costs of an estimate in which a 0 would only mean that an input is missing. */
public final class Unknowns {

  private final CostEstimate estimate;
  private final Origin origin;

  /** Where the inputs are from. */
  public enum Origin {
    /** A blank says that there is no such cost. */
    TABLES,
    /** A blank says that the cost was not recorded. */
    RECORDS
  }

  Unknowns(CostEstimate estimate, Origin origin) {
    this.estimate = estimate;
    this.origin = origin;
  }

  /** Whether the inputs give no cost at all. */
  public boolean includeTotal() {
    return estimate.annual().total() == 0 && (lacksManHours() || lacksMaterial() || lacksPrices());
  }

  public boolean lacksManHours() {
    return isMeasured() && estimate.annual().laborHours() == 0;
  }

  public boolean lacksMaterial() {
    return isMeasured() && estimate.annual().material() == 0;
  }

  public boolean lacksPrices() {
    return estimate.sparesInvestment() == 0
        && estimate.components().stream().anyMatch(ComponentCost::isUnpriced);
  }

  private boolean isMeasured() {
    return origin == Origin.RECORDS && estimate.flightHours() > 0;
  }
}
