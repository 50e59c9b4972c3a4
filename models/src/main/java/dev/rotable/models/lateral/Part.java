package dev.rotable.models.lateral;

import dev.rotable.models.Require;

/**
 * A repairable that every aircraft carries, and cannot fly without.
 *
 * @param demandsPerFlightHour of one aircraft, shared equally by its units of the part
 * @param condemnationProbability that a unit reaching the depot is scrapped
 * @param breakageProbability that a unit breaks as it is cannibalized
 */
public record Part(
    String name,
    String nomenclature,
    double demandsPerFlightHour,
    int quantityPerAircraft,
    double baseRepairProbability,
    double repairHours,
    double depotRepairHours,
    double condemnationProbability,
    double breakageProbability) {

  public Part {
    Require.nonNegative("demands per flight hour", demandsPerFlightHour);
    Require.positive("quantity per aircraft", quantityPerAircraft);
    Require.probability("base repair probability", baseRepairProbability);
    Require.nonNegative("repair hours", repairHours);
    Require.nonNegative("depot repair hours", depotRepairHours);
    Require.probability("condemnation probability", condemnationProbability);
    Require.probability("breakage probability", breakageProbability);
  }
}
