package dev.rotable.models.cost;

import java.util.List;

/** What one component costs one fleet in a year, and the spares that the fleet holds of it. */
public record ComponentCost(
    String aircraftType, Component component, Costs annual, List<Stock> stocks) {
  public ComponentCost {
    stocks = List.copyOf(stocks);
  }

  /** The component need not be one of the fleet's own: only the flying and the route are used. */
  public static ComponentCost of(Component component, Fleet fleet, Rates rates) {
    List<Stock> stocks = Sparing.stocks(component, fleet, rates);
    Costs annual =
        Equations.evaluate(
            component, fleet.flightHours(), fleet.flights(), (double) units(stocks), rates);
    return new ComponentCost(fleet.aircraftType(), component, annual, stocks);
  }

  public long spares() {
    return units(stocks);
  }

  /** The price of all the spares; 0 for a component without a price. */
  double sparesInvestment() {
    return spares() * component.amount(Input.PRICE);
  }

  /** Whether the component is removed or stocked but has no price, so that its cost is too low. */
  public boolean isUnpriced() {
    return component.input(Input.PRICE).isEmpty()
        && (spares() > 0 || component.removalsPerUnitHour() > 0);
  }

  private static long units(List<Stock> stocks) {
    return stocks.stream().mapToLong(Stock::spares).sum();
  }
}
