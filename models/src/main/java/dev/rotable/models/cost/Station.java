package dev.rotable.models.cost;

/**
 * A stop on a route (Meadows 1994, table 2.4).
 *
 * @param flightHours hours flown into the station, which set its share of the fleet's removals
 * @param extraTurnaroundDays added to the turnaround of each unit that is removed here
 * @param sparesStation where the spares for deferrable failures are kept
 */
public record Station(
    String code,
    double flightHours,
    double extraTurnaroundDays,
    String sparesStation,
    MelCode melCode) {
  public Station {
    Domain.AMOUNT.check("flight_hours", flightHours);
    Domain.AMOUNT.check("extra_turnaround_days", extraTurnaroundDays);
  }

  String stockPointFor(Component component) {
    return melCode.stricter(component.melCode()) == MelCode.NO_GO ? code : sparesStation;
  }
}
