package dev.rotable.models.cost;

import static dev.rotable.models.cost.Rate.DEPOT_LABOR_RATE;
import static dev.rotable.models.cost.Rate.LINE_LABOR_RATE;
import static dev.rotable.models.cost.Rate.SHOP_LABOR_RATE;

import dev.rotable.models.cost.Component.MaterialBasis;
import dev.rotable.models.cost.Component.Recovery;

/** The cost equations for one component. The numbers in the comments are Meadows's. */
final class Equations {
  private final Component component;
  private final Rates rates;
  private final double unitHours;
  private final double unitDepartures;
  private final Costs.Builder costs = new Costs.Builder();

  private Equations(Component component, double flightHours, double flights, Rates rates) {
    this.component = component;
    this.rates = rates;
    this.unitHours = flightHours * component.quantityPerAircraft();
    this.unitDepartures = flights * component.quantityPerAircraft();
  }

  /** The cost of a year of flying, and of holding the spares through it. */
  static Costs evaluate(
      Component component, double flightHours, double flights, double spares, Rates rates) {
    var equations = new Equations(component, flightHours, flights, rates);
    equations.line();
    equations.shop();
    equations.depot();
    equations.scheduled();
    equations.cannibalization();
    equations.spares(spares);
    equations.interruptions();
    return equations.costs.build();
  }

  private void line() {
    double removals = events(Input.MTBUR);
    double actions = per1000(Input.LINE_ACTIONS_PER_1000);
    labor(Term.LINE_REMOVAL_LABOR, removals * each(Input.LINE_REMOVAL_HOURS), LINE_LABOR_RATE); // 1
    labor(Term.LINE_ACTION_LABOR, actions * each(Input.LINE_ACTION_HOURS), LINE_LABOR_RATE); // 2
    spend(Term.LINE_MATERIAL, removals * each(Input.LINE_REMOVAL_MATERIAL));
    spend(Term.LINE_MATERIAL, actions * each(Input.LINE_ACTION_MATERIAL));
  }

  private void shop() {
    double removals = events(Input.MTBUR);
    double overhauls = events(Input.MTBO);
    double charged =
        component.materialBasis() == MaterialBasis.REMOVAL ? removals : events(Input.MTBF);
    labor(Term.SHOP_LABOR, removals * each(Input.SHOP_LABOR_HOURS), SHOP_LABOR_RATE); // 3
    labor(Term.OVERHAUL_LABOR, overhauls * each(Input.OVERHAUL_LABOR_HOURS), SHOP_LABOR_RATE); // 4
    spend(Term.SHOP_MATERIAL, charged * each(Input.SHOP_MATERIAL)); // 5, 6
    spend(Term.OVERHAUL_MATERIAL, overhauls * each(Input.OVERHAUL_MATERIAL)); // 7
    spend(Term.OUTSIDE_WORK, removals * each(Input.OUTSIDE_COST)); // 8

    double actions = per1000(Input.SHOP_ACTIONS_PER_1000);
    labor(Term.SHOP_ACTION_LABOR, actions * each(Input.SHOP_ACTION_HOURS), SHOP_LABOR_RATE);
    spend(Term.SHOP_ACTION_MATERIAL, actions * each(Input.SHOP_ACTION_MATERIAL));
  }

  private void depot() {
    double actions = per1000(Input.DEPOT_ACTIONS_PER_1000);
    labor(Term.DEPOT_LABOR, actions * each(Input.DEPOT_ACTION_HOURS), DEPOT_LABOR_RATE);
    spend(Term.DEPOT_MATERIAL, actions * each(Input.DEPOT_ACTION_MATERIAL));
  }

  private void scheduled() {
    labor(
        Term.INSPECTION_LABOR, per1000(Input.SCHEDULED_INSPECTION_PER_1000), LINE_LABOR_RATE); // 12
    labor(Term.CORRECTIVE_LABOR, per1000(Input.CORRECTIVE_LABOR_PER_1000), LINE_LABOR_RATE); // 13
    spend(Term.CORRECTIVE_MATERIAL, per1000(Input.CORRECTIVE_MATERIAL_PER_1000)); // 14
    labor(Term.DIRECTIVE_LABOR, per1000(Input.DIRECTIVE_LABOR_PER_1000), LINE_LABOR_RATE);
  }

  private void cannibalization() {
    double actions = per1000(Input.CANNIBALIZATIONS_PER_1000);
    Term labor = Term.CANNIBALIZATION_LABOR;
    labor(labor, actions * each(Input.CANNIBALIZATION_LINE_HOURS), LINE_LABOR_RATE);
    labor(labor, actions * each(Input.CANNIBALIZATION_SHOP_HOURS), SHOP_LABOR_RATE);
    labor(labor, actions * each(Input.CANNIBALIZATION_DEPOT_HOURS), DEPOT_LABOR_RATE);
    spend(Term.CANNIBALIZATION_MATERIAL, actions * each(Input.CANNIBALIZATION_MATERIAL));
  }

  private void spares(double spares) {
    spend(Term.SPARES_HOLDING, spares * each(Input.PRICE) * rates.value(Rate.HOLDING_RATE));
    // Material that is given for a removal already pays for the unit that is thrown away.
    if (component.recovery() == Recovery.EXPENDABLE) {
      if (isBlank(Input.LINE_REMOVAL_MATERIAL) && isBlank(Input.SHOP_MATERIAL)) {
        spend(Term.EXPENDABLES, events(Input.MTBUR) * each(Input.PRICE));
      }
      if (component.sparesDemand() == Component.SparesDemand.ALL_REMOVALS
          && isBlank(Input.OVERHAUL_MATERIAL)) {
        spend(Term.EXPENDABLES, events(Input.MTBO) * each(Input.PRICE));
      }
    }
  }

  private void interruptions() {
    double delayHours = per100(Input.DELAYS_PER_100) * each(Input.DELAY_HOURS);
    charge(Term.DELAYS, delayHours, Rate.DELAY_COST_PER_HOUR); // 15
    charge(Term.CANCELLATIONS, per100(Input.CANCELLATIONS_PER_100), Rate.CANCELLATION_COST); // 16
    charge(Term.AIR_TURNBACKS, per100(Input.AIR_TURNBACKS_PER_100), Rate.AIR_TURNBACK_COST); // 17
    charge(Term.DIVERSIONS, per100(Input.DIVERSIONS_PER_100), Rate.DIVERSION_COST); // 18
  }

  private double events(Input meanTime) {
    return unitHours * component.perUnitHour(meanTime);
  }

  private double per1000(Input rate) {
    return unitHours * component.amount(rate) / 1000;
  }

  private double per100(Input rate) {
    return unitDepartures * component.amount(rate) / 100;
  }

  private double each(Input amount) {
    return component.amount(amount);
  }

  private boolean isBlank(Input input) {
    return component.input(input).isEmpty();
  }

  private void labor(Term term, double hours, Rate laborRate) {
    costs.add(term, hours * rates.burdened(laborRate), hours);
  }

  private void charge(Term term, double quantity, Rate price) {
    spend(term, quantity * rates.value(price));
  }

  private void spend(Term term, double dollars) {
    costs.add(term, dollars, 0);
  }
}
