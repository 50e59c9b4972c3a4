/**
 * One part's rotable pool, day by day (Hase 1988): a replay of what happened at any stock level,
 * and a simulation that weighs more stock against faster repair.
 */
package dev.rotable.models.pool;
