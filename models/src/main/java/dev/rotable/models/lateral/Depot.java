package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The depot behind all bases.
 *
 * @param stock the opening units of each part
 * @param shipHours from a base to the depot, and back for a unit that was backordered
 * @param orderShipHours from an order to its delivery, if the depot has the part by then
 * @param procurementHours until a condemned unit is replaced; empty if it never is
 */
public record Depot(
    List<Integer> stock,
    double shipHours,
    double orderShipHours,
    int repairCapacity,
    OptionalDouble procurementHours) {

  public Depot {
    stock = Base.checked(stock);
    Require.nonNegative("ship hours", shipHours);
    Require.nonNegative("order and ship hours", orderShipHours);
    Require.positive("depot repair capacity", repairCapacity);
    procurementHours.ifPresent(hours -> Require.nonNegative("procurement hours", hours));
  }

  public Depot withStock(List<Integer> units) {
    return new Depot(units, shipHours, orderShipHours, repairCapacity, procurementHours);
  }

  public Depot withOrderShipHours(double hours) {
    return new Depot(stock, shipHours, hours, repairCapacity, procurementHours);
  }
}
