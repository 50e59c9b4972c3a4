package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Estimate;
import dev.rotable.models.experiment.Plan;
import java.util.List;

/**
 * How a network fares under one policy. Counts are means of the replications.
 *
 * @param aircraftNmcs the time average of aircraft that are not mission capable for supply
 * @param standardDeviation of that average, from one replication to the next
 * @param benefits of each measure that the policy uses
 * @param parts those that ground aircraft longest first
 */
public record Readiness(
    Plan.Completed completed,
    Estimate aircraftNmcs,
    double standardDeviation,
    Estimate missionCapableRate,
    Estimate sortiesFlown,
    Counts counts,
    List<Benefit> benefits,
    List<AtBase> bases,
    List<OnDay> days,
    List<ByPart> parts) {

  /** What happens in one replication. Cannibalizations include those that broke the unit. */
  public record Counts(
      double failures,
      double sortiesWithSeveralFailures,
      double lateralShipments,
      double cannibalizations,
      double breakages,
      double condemnations) {}

  /** The same replications without one measure, and the aircraft that it keeps up. */
  public record Benefit(Policy.Measure measure, Estimate nmcsWithout, Estimate aircraftSaved) {}

  /**
   * One base.
   *
   * @param missionCapableRate over the hours that aircraft stood there; NaN if none did
   */
  public record AtBase(
      Base base,
      Estimate aircraftNmcs,
      double missionCapableRate,
      double landings,
      double failures,
      double borrowed,
      double lent,
      List<Estimate> aircraftNmcsByDay) {}

  /** One day, counted from 1. */
  public record OnDay(
      int day, Estimate aircraftNmcs, Estimate missionCapableRate, double sortiesFlown) {}

  /**
   * One part.
   *
   * @param aircraftNmcs its share: an aircraft that lacks two units counts half for each
   * @param stockouts failures that found the base's shelf empty
   */
  public record ByPart(Part part, Estimate aircraftNmcs, double failures, double stockouts) {}
}
