package dev.rotable.models.avcal;

import java.util.List;

/**
 * A part that halts work on aircraft by the horizon.
 *
 * @param awp its share of AWP(0)
 * @param haltedActions the same before truncation
 * @param starvedBackorders the backorders that ample sub-parts would remove
 * @param starvedBy the sub-part that halts most of its repairs, then the one that starves that, and
 *     so on; empty if its backorders owe nothing to sub-parts
 */
public record Shortfall(
    Shortage shortage,
    long awp,
    double haltedActions,
    double starvedBackorders,
    List<Shortage> starvedBy) {

  /**
   * A part's expected backorders at the horizon.
   *
   * @param runsOutDay the first day that ends with backorders expected
   * @param coverUnits the fewest extra units of this part alone that leave none
   */
  public record Shortage(
      String part, long stock, double backorders, int runsOutDay, long coverUnits) {}
}
