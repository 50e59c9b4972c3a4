package dev.rotable.models.cost;

import java.util.HashSet;
import java.util.List;

/** The stations that a fleet flies into. They decide where spares are held, and nothing else. */
public record Route(List<Station> stations) {
  private static final Route SINGLE_BASE =
      new Route(List.of(new Station("base", 1, 0, "base", MelCode.GO)));

  public Route {
    stations = List.copyOf(stations);
    var codes = new HashSet<String>();
    for (Station station : stations) {
      if (!codes.add(station.code())) {
        throw new IllegalArgumentException(
            "Invalid route: station " + station.code() + " is listed twice");
      }
    }
    for (Station station : stations) {
      if (!codes.contains(station.sparesStation())) {
        throw new IllegalArgumentException(
            "Invalid spares_station of %s: %s (must be a station of the route)"
                .formatted(station.code(), station.sparesStation()));
      }
    }
    if (stations.stream().noneMatch(station -> station.flightHours() > 0)) {
      throw new IllegalArgumentException("Invalid route: no station has flight_hours above 0");
    }
  }

  /** All flying from one place, which is the model without a route structure. */
  public static Route singleBase() {
    return SINGLE_BASE;
  }

  public double flightHours() {
    return stations.stream().mapToDouble(Station::flightHours).sum();
  }
}
