package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Flight;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A flight. */
public record FlightFact(
    LocalDateTime departedAt,
    @Nullable String site,
    @Nullable String aircraft,
    @Nullable String aircraftType,
    double flightHours,
    int sorties,
    Origin origin)
    implements Fact {

  static FlightFact of(Flight flight, Origin origin) {
    return new FlightFact(
        flight.getDepartedAt(),
        flight.getSite(),
        flight.getAircraft(),
        flight.getAircraftType(),
        flight.getFlightHours(),
        flight.getSorties(),
        origin);
  }

  /** The first day of the month that it counts in. */
  public LocalDate month() {
    return departedAt.toLocalDate().withDayOfMonth(1);
  }

  public FlightFact withAircraftType(@Nullable String type) {
    return new FlightFact(departedAt, site, aircraft, type, flightHours, sorties, origin);
  }
}
