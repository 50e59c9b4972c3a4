package dev.rotable.models.avcal;

import dev.rotable.models.Require;

/**
 * A part's place in one parent. Under {@link Parent#UNKNOWN} it is demanded per sortie of any type,
 * and draws down stock without halting anything.
 *
 * @param removalRate f(ij): units demanded per sortie of an aircraft or per induction of a part
 * @param repairsPerDemand r(ij): the parent's actions that one missing unit halts
 * @param unitsPerOrder mean units that one action asks for, which only the simulation needs
 */
public record Link(
    String child,
    Parent parent,
    double removalRate,
    double repairsPerDemand,
    double unitsPerOrder) {

  public Link {
    Require.nonNegative("removal rate", removalRate);
    Require.probability("repairs per demand", repairsPerDemand);
    Require.that(
        unitsPerOrder >= 1 && Double.isFinite(unitsPerOrder),
        "units per order",
        unitsPerOrder,
        ">= 1");
  }

  /** A link whose every order halts one action, so that an order is 1 / r(ij) units. */
  public Link(String child, Parent parent, double removalRate, double repairsPerDemand) {
    this(
        child,
        parent,
        removalRate,
        repairsPerDemand,
        repairsPerDemand > 0 ? 1 / repairsPerDemand : 1);
  }

  public Link withUnitsPerOrder(double units) {
    return new Link(child, parent, removalRate, repairsPerDemand, units);
  }
}
