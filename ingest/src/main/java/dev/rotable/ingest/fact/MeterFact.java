package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Flight;
import org.jspecify.annotations.Nullable;

/** A flight record that gives running totals, which mean nothing without the reading before. */
public record MeterFact(@Nullable Double hours, @Nullable Double cycles, FlightFact flight)
    implements Fact {

  /** A reading if the record has one, and else a plain flight. */
  static Fact orFlight(Flight record, Origin origin) {
    FlightFact flight = FlightFact.of(record, origin);
    return record.getFlightHoursMeter() == null && record.getCyclesMeter() == null
        ? flight
        : new MeterFact(record.getFlightHoursMeter(), record.getCyclesMeter(), flight);
  }

  @Override
  public Origin origin() {
    return flight.origin();
  }
}
