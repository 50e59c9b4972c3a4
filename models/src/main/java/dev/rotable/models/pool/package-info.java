/**
 * One part's rotable pool, day by day (Hase 1988): a replay of what happened at any stock level,
 * and a simulation that weighs more stock against faster repair. Start at {@link
 * dev.rotable.models.pool.History} for the one, and {@link dev.rotable.models.pool.Tradeoff} for
 * the other.
 */
package dev.rotable.models.pool;
