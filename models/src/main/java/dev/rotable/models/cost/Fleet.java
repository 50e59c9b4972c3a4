package dev.rotable.models.cost;

import java.util.HashSet;
import java.util.List;

/**
 * The aircraft of one type and a year of their flying.
 *
 * @param aircraft how many there are, or 0 where that is not known
 * @param flightHours of the whole fleet in a year
 * @param flights departures of the whole fleet in a year
 */
public record Fleet(
    String aircraftType,
    double aircraft,
    double flightHours,
    double flights,
    Route route,
    List<Component> components) {
  /**
   * Stands for a type in a fleet that holds the work which no record ties to a type. Its flying is
   * that of all the other fleets, and is not counted again.
   */
  public static final String UNASSIGNED = "unassigned";

  public Fleet {
    Domain.AMOUNT.check("aircraft", aircraft);
    Domain.AMOUNT.check("flight_hours", flightHours);
    Domain.AMOUNT.check("flights", flights);
    components = List.copyOf(components);
    var seen = new HashSet<List<String>>();
    for (Component component : components) {
      if (!seen.add(List.of(component.asn(), component.partKey()))) {
        throw new IllegalArgumentException(
            "Invalid fleet "
                + aircraftType
                + ": component "
                + component.label()
                + " is listed twice");
      }
    }
  }

  public boolean isUnassigned() {
    return aircraftType.equals(UNASSIGNED);
  }

  public Fleet withComponents(List<Component> changed) {
    return new Fleet(aircraftType, aircraft, flightHours, flights, route, changed);
  }
}
