package dev.rotable.ingest.cleanse.internal;

import dev.rotable.schemas.avro.Flight;

/**
 * The most hours that a row may give one aircraft. A row may be a total, but it counts in a single
 * month, and so cannot hold more hours than a month has.
 */
public final class FlightLimit {
  public static final int HOURS = 31 * 24;

  public static final String PROBLEM =
      "is more than one aircraft can fly in a month ("
          + HOURS
          + " hours). If the column holds minutes or a running meter, say so in rotable.yaml: under"
          + " files, give the file units: {flight_hours: minutes} or {flight_hours: meter}. Split a"
          + " total of several months into its months";

  private FlightLimit() {}

  public static boolean isExceededBy(Flight flight) {
    return flight.getAircraft() != null && flight.getFlightHours() > HOURS;
  }
}
