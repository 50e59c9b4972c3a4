/**
 * What a ship carried, and what grounds its aircraft if resupply stops (Parsons, CNA Research
 * Memorandum 89-12, 1989).
 *
 * <p>{@link dev.rotable.models.avcal.PartHistory} reconstructs a part's stock, and {@link
 * dev.rotable.models.avcal.IndentureRecovery} the structure of the aircraft. {@link
 * dev.rotable.models.avcal.Backorders} then evaluates a stock by expected values, and {@link
 * dev.rotable.models.avcal.Simulation} by chance.
 */
package dev.rotable.models.avcal;
