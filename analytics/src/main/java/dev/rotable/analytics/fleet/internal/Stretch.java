package dev.rotable.analytics.fleet.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Days in a row, both ends included, that count alike for one aircraft type at one site. */
public record Stretch(
    @Nullable String site,
    @Nullable String aircraftType,
    LocalDate firstDay,
    LocalDate lastDay,
    Status status,
    Basis basis) {

  /** Whether a day gives rates, or why not. */
  public enum Status {
    COVERED,
    NO_MAFS,
    /** The MAFs cover only a part of a month whose hours come as one total. */
    SPLIT_TOTAL,
    NO_FLIGHTS,
    NO_RECORDS,
    LEFT_OUT;

    public boolean hasMafs() {
      return this == COVERED || this == NO_FLIGHTS;
    }

    public boolean hasFlights() {
      return this == COVERED || this == NO_MAFS || this == SPLIT_TOTAL;
    }
  }

  /** How the status was arrived at. */
  public enum Basis {
    BY_SITE,
    /** The MAFs and the flights could not be paired by site. */
    BY_TYPE,
    /** All hours stand on one date, and are taken as the total for all the MAFs. */
    ONE_TOTAL,
    STATED
  }

  public boolean holds(LocalDate day) {
    return !day.isBefore(firstDay) && !day.isAfter(lastDay);
  }
}
