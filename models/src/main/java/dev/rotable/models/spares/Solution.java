package dev.rotable.models.spares;

import java.util.OptionalDouble;

/**
 * The kit chosen for a goal.
 *
 * @param costBound for a target: no kit that reaches it costs less. Empty for marginal analysis
 * @param availabilityBound for a budget: no kit within it does better. Likewise
 * @param gap how far the kit may be from the best, as a share of its cost or, for a budget, of its
 *     backorders. Zero proves it optimal
 */
public record Solution(
    Kit kit, OptionalDouble costBound, OptionalDouble availabilityBound, OptionalDouble gap) {}
