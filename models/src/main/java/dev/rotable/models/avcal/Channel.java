package dev.rotable.models.avcal;

import dev.rotable.models.avcal.Operation.Flow;

/**
 * A link of the indenture as two random streams of orders, which together have its mean demand.
 *
 * @param parent the index of the aircraft type or of the parent part
 * @param halting orders that halt the parent's action until they are filled
 * @param idle orders that only draw down stock, such as those for a repair that ends in BCM
 */
record Channel(int child, Parent.Kind kind, int parent, Orders halting, Orders idle) {
  private static final double NEGLIGIBLE = 1e-12;

  /**
   * A stream of orders.
   *
   * @param intensity per day under an aircraft; under a part, the hazard per induction
   * @param units the mean size of an order
   */
  record Orders(double intensity, double units) {}

  static Channel of(Operation operation, int child, Flow flow) {
    Link link = flow.link();
    double halts = flow.kind() == Parent.Kind.UNKNOWN ? 0 : link.repairsPerDemand();
    double units = Math.min(link.unitsPerOrder(), 1 / halts);
    if (flow.kind() != Parent.Kind.PART) {
      double haltingPerDay = flow.unitsPerDay() * halts;
      double idlePerDay = flow.unitsPerDay() / units - haltingPerDay;
      return new Channel(
          child,
          flow.kind(),
          flow.parent(),
          new Orders(haltingPerDay, units),
          new Orders(idlePerDay > NEGLIGIBLE ? idlePerDay : 0, units));
    }
    double repairable = 1 - operation.parts().get(flow.parent()).bcmRate();
    double haltingChance =
        repairable > 0 ? Math.min(1, link.removalRate() * halts / repairable) : 0;
    double idleUnits = link.removalRate() - haltingChance * repairable * units;
    double idleChance = idleUnits > NEGLIGIBLE ? Math.min(1, idleUnits / units) : 0;
    return new Channel(
        child,
        flow.kind(),
        flow.parent(),
        new Orders(hazard(haltingChance), units),
        new Orders(hazard(idleChance), Math.max(units, idleUnits)));
  }

  private static double hazard(double chance) {
    return chance == 0 ? 0 : -StrictMath.log1p(-chance);
  }
}
