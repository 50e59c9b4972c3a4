package dev.rotable.models.spares.allowance;

/**
 * What a kit costs and achieves.
 *
 * @param backorders the mean number of units that wait
 * @param fillRate the share of units issued at once, partial fills included
 * @param orderFillRate the share of orders filled whole at once
 * @param responseDays that an order waits, in the mean and by essentiality
 */
public record Performance(
    double cost,
    double availability,
    double backorders,
    double fillRate,
    double orderFillRate,
    double responseDays) {

  /** The figure that an objective raises. */
  public double of(Objective objective) {
    return switch (objective) {
      case AVAILABILITY -> availability;
      case ORDERS_FILLED -> orderFillRate;
      case UNITS_FILLED -> fillRate;
    };
  }
}
