package dev.rotable.models.pool;

import dev.rotable.models.experiment.Estimate;

/**
 * What one alternative gives over the pool's days.
 *
 * @param daysSaved shortage days fewer than the baseline's, paired replication by replication
 * @param fillRate the share of demands met on their day; NaN without demands
 */
public record Outcome(
    Alternative alternative, Estimate shortageDays, Estimate daysSaved, double fillRate) {}
