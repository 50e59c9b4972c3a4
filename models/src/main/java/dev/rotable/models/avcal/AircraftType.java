package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.util.OptionalInt;

/**
 * One type of an air wing, at the tempo to be sustained.
 *
 * @param aircraft how many there are, if known: no more than these can be down
 * @param sortiesPerDay flown by all of them together
 */
public record AircraftType(String name, OptionalInt aircraft, double sortiesPerDay) {
  public AircraftType {
    aircraft.ifPresent(count -> Require.nonNegative("aircraft", count));
    Require.nonNegative("sorties a day", sortiesPerDay);
  }
}
