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
          + " hours). If the column holds minutes, a running meter or totals of several months,"
          + " convert it to the hours of each flight or month";

  private FlightLimit() {}

  public static boolean isExceededBy(Flight flight) {
    return flight.getAircraft() != null && flight.getFlightHours() > HOURS;
  }
}
