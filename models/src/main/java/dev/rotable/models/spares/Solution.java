package dev.rotable.models.spares;

import java.util.OptionalDouble;

/**
 * The kit chosen for a goal.
 *
 * @param costBound for a target: no kit that reaches it costs less. Empty for marginal analysis
 * @param availabilityBound for a budget: no kit within it does better. Likewise
 * @param gap how far the kit may be from the best, as a share of its cost or, for a budget, of its
 *     backorders. Zero proves it optimal among the kits that give a site's locations equal levels
 * @param unequalGap the same among all kits. Empty if no site has several locations
 */
public record Solution(
    Kit kit,
    OptionalDouble costBound,
    OptionalDouble availabilityBound,
    OptionalDouble gap,
    OptionalDouble unequalGap) {

  /** Where no site has several locations. */
  public Solution(
      Kit kit, OptionalDouble costBound, OptionalDouble availabilityBound, OptionalDouble gap) {
    this(kit, costBound, availabilityBound, gap, OptionalDouble.empty());
  }
}
