package dev.rotable.models.cost;

import static dev.rotable.models.cost.Domain.AMOUNT;
import static dev.rotable.models.cost.Domain.COUNT;
import static dev.rotable.models.cost.Domain.INTERVAL;
import static dev.rotable.models.cost.Domain.POSITIVE;
import static dev.rotable.models.cost.Domain.PROBABILITY;

import java.util.Locale;

/**
 * The numeric inputs of a component. Mean times and rates per 1,000 are in <em>unit</em> hours
 * (flight hours times the quantity per aircraft), rates per 100 in unit departures. Hours and
 * material are per event unless the name says otherwise; money is in dollars.
 */
public enum Input {
  QUANTITY_PER_AIRCRAFT(POSITIVE),
  MTBF(INTERVAL),
  MTBUR(INTERVAL),
  MTBO(INTERVAL),

  LINE_REMOVAL_HOURS(AMOUNT),
  LINE_REMOVAL_MATERIAL(AMOUNT),
  LINE_ACTIONS_PER_1000(AMOUNT),
  LINE_ACTION_HOURS(AMOUNT),
  LINE_ACTION_MATERIAL(AMOUNT),

  SHOP_LABOR_HOURS(AMOUNT),
  SHOP_MATERIAL(AMOUNT),
  OVERHAUL_LABOR_HOURS(AMOUNT),
  OVERHAUL_MATERIAL(AMOUNT),
  OUTSIDE_COST(AMOUNT),
  /** Shop work that no removal of this component causes. */
  SHOP_ACTIONS_PER_1000(AMOUNT),
  SHOP_ACTION_HOURS(AMOUNT),
  SHOP_ACTION_MATERIAL(AMOUNT),

  DEPOT_ACTIONS_PER_1000(AMOUNT),
  DEPOT_ACTION_HOURS(AMOUNT),
  DEPOT_ACTION_MATERIAL(AMOUNT),

  /** Man-hours. */
  SCHEDULED_INSPECTION_PER_1000(AMOUNT),
  /** Man-hours. */
  CORRECTIVE_LABOR_PER_1000(AMOUNT),
  CORRECTIVE_MATERIAL_PER_1000(AMOUNT),
  /** Man-hours spent on technical directives. */
  DIRECTIVE_LABOR_PER_1000(AMOUNT),

  CANNIBALIZATIONS_PER_1000(AMOUNT),
  CANNIBALIZATION_LINE_HOURS(AMOUNT),
  CANNIBALIZATION_SHOP_HOURS(AMOUNT),
  CANNIBALIZATION_DEPOT_HOURS(AMOUNT),
  CANNIBALIZATION_MATERIAL(AMOUNT),

  PRICE(AMOUNT),
  TURNAROUND_DAYS(AMOUNT),
  FILL_RATE(PROBABILITY),
  /** The quantity to hold, in place of the one that the fill rate asks for. */
  SPARES(COUNT),

  DELAYS_PER_100(AMOUNT),
  DELAY_HOURS(AMOUNT),
  CANCELLATIONS_PER_100(AMOUNT),
  AIR_TURNBACKS_PER_100(AMOUNT),
  DIVERSIONS_PER_100(AMOUNT);

  private final Domain domain;

  Input(Domain domain) {
    this.domain = domain;
  }

  /** The name in tables and scenario files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Domain domain() {
    return domain;
  }
}
