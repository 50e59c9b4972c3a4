/**
 * Boeing's Dependability Cost Model as Meadows (1994, chapter II) gives it, extended to three
 * maintenance levels and cannibalization. Start at {@link dev.rotable.models.cost.CostEstimate}.
 * Equation numbers are the report's.
 */
package dev.rotable.models.cost;
