package dev.rotable.models.spares.allowance;

import org.jspecify.annotations.Nullable;

/**
 * A part's forecast, with what each level would leave unmet.
 *
 * @param weight the share of an aircraft that one of its orders keeps down while it waits
 */
record Prospect(
    PartLog log,
    PartForecast forecast,
    double price,
    double weight,
    Shop.Cycle cycle,
    @Nullable Resupplies resupplies,
    Shortfall shortfall) {

  /** The units that serve its orders. */
  int serving(int level, boolean isOnHand) {
    PartForecast.Waits waits = forecast.waits();
    return isOnHand && waits != null && waits.impliedStock() != null
        ? Math.max(level, waits.impliedStock())
        : level;
  }

  /** {@link Tally#loss} of this part alone. */
  double loss(int level, Objective objective) {
    return switch (objective) {
      case AVAILABILITY -> weight * shortfall.waitingOrders(level);
      case ORDERS_FILLED -> ordersADay() * shortfall.ordersUnfilled(level);
      case UNITS_FILLED -> unitsADay() * shortfall.unitsUnfilled(level);
    };
  }

  void addTo(Tally tally, int level, double times) {
    tally.orders += times * ordersADay();
    tally.units += times * unitsADay();
    tally.ordersUnfilled += times * loss(level, Objective.ORDERS_FILLED);
    tally.unitsUnfilled += times * loss(level, Objective.UNITS_FILLED);
    tally.backorders += times * shortfall.backorders(level);
    tally.essentialOrders += times * weight * ordersADay();
    tally.missing += times * loss(level, Objective.AVAILABILITY);
  }

  private double ordersADay() {
    return forecast.ordersPerYear() / Outlook.DAYS_A_YEAR;
  }

  private double unitsADay() {
    return forecast.unitsPerYear() / Outlook.DAYS_A_YEAR;
  }
}
