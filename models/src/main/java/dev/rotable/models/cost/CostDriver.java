package dev.rotable.models.cost;

/** One of the dearest components, with its share of the total and that of all up to it. */
public record CostDriver(ComponentCost cost, double share, double cumulativeShare) {}
