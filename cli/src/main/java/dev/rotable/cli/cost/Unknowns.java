package dev.rotable.cli.cost;

import dev.rotable.models.cost.ComponentCost;
import dev.rotable.models.cost.CostEstimate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The figures and columns of an answer in which a 0 would only mean that an input is missing. */
final class Unknowns {
  private static final List<String> LABOR = List.of("labor_cost", "labor_hours");
  private static final List<String> SPARES =
      List.of("other_cost", "spares_investment", "investment");
  private static final List<String> TOTALS =
      List.of("total_cost", "cost_per_aircraft", "cost_per_flight_hour", "present_value");

  private final CostEstimate estimate;
  private final Origin origin;

  /** Where the inputs are from. */
  enum Origin {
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
  boolean includeTotal() {
    return estimate.annual().total() == 0 && (lacksManHours() || lacksMaterial() || lacksPrices());
  }

  Set<String> names() {
    Set<String> names = new HashSet<>();
    if (lacksManHours()) {
      names.addAll(LABOR);
    }
    if (lacksMaterial()) {
      names.add("material_cost");
    }
    if (lacksPrices()) {
      names.addAll(SPARES);
    }
    if (includeTotal()) {
      names.addAll(TOTALS);
    }
    return names;
  }

  private boolean lacksManHours() {
    return isMeasured() && estimate.annual().laborHours() == 0;
  }

  private boolean lacksMaterial() {
    return isMeasured() && estimate.annual().material() == 0;
  }

  private boolean lacksPrices() {
    return estimate.sparesInvestment() == 0
        && estimate.components().stream().anyMatch(ComponentCost::isUnpriced);
  }

  private boolean isMeasured() {
    return origin == Origin.RECORDS && estimate.flightHours() > 0;
  }
}
