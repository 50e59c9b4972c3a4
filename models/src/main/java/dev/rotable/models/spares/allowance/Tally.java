package dev.rotable.models.spares.allowance;

/** Demand and what of it goes unmet, added over parts. Flows are for a day. */
final class Tally {
  double orders;
  double units;
  double ordersUnfilled;
  double unitsUnfilled;
  double backorders;

  /** Orders, each counted by how much of an aircraft it keeps down. */
  double essentialOrders;

  /** The mean number of those that wait. */
  double missing;

  /** Adds so many times another. */
  void add(Tally other, double times) {
    orders += times * other.orders;
    units += times * other.units;
    ordersUnfilled += times * other.ordersUnfilled;
    unitsUnfilled += times * other.unitsUnfilled;
    backorders += times * other.backorders;
    essentialOrders += times * other.essentialOrders;
    missing += times * other.missing;
  }

  /** What an objective lowers. */
  double loss(Objective objective) {
    return switch (objective) {
      case AVAILABILITY -> missing;
      case ORDERS_FILLED -> ordersUnfilled;
      case UNITS_FILLED -> unitsUnfilled;
    };
  }

  Performance performance(double cost, Grounding grounding, double mttrDays) {
    double waiting = Math.max(0, missing);
    return new Performance(
        Math.round(cost * 100) / 100.0,
        grounding.availability(waiting, essentialOrders * mttrDays),
        Math.max(0, backorders),
        units == 0 ? 1 : Math.max(0, 1 - unitsUnfilled / units),
        orders == 0 ? 1 : Math.max(0, 1 - ordersUnfilled / orders),
        essentialOrders == 0 ? 0 : waiting / essentialOrders);
  }
}
