package dev.rotable.analytics.internal.meter;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.MeterFact;
import dev.rotable.ingest.log.Origin;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one record with running totals stands for.
 *
 * @param hours flown since the reading before; null if that is not known
 * @param since when that reading was taken
 */
record MeterStep(
    FlightFact flight,
    @Nullable Double hours,
    LocalDateTime since,
    @Nullable String hoursProblem,
    @Nullable Double cycles,
    @Nullable String cyclesProblem) {

  /** The row of the days that no record is dated on. */
  private static final long NO_ROW = -1;

  /** The steps of all of one aircraft's readings. */
  static void of(List<MeterFact> records, Consumer<MeterStep> out) {
    Map<Integer, Meter.Step> hours = Meter.HOURS.steps(readings(records, MeterFact::hours));
    Map<Integer, Meter.Step> cycles = Meter.CYCLES.steps(readings(records, MeterFact::cycles));
    for (int i = 0; i < records.size(); i++) {
      FlightFact flight = records.get(i).flight();
      var unknown = new Meter.Step(null, flight.departedAt(), null);
      Meter.Step flown =
          records.get(i).hours() == null
              ? new Meter.Step(flight.flightHours(), flight.departedAt(), null)
              : hours.getOrDefault(i, unknown);
      Meter.Step landed = cycles.getOrDefault(i, unknown);
      out.accept(
          new MeterStep(
              flight,
              flown.amount(),
              flown.since(),
              flown.problem(),
              landed.amount(),
              landed.problem()));
    }
  }

  private static List<Meter.Reading> readings(
      List<MeterFact> records, Function<MeterFact, @Nullable Double> meter) {
    List<Meter.Reading> readings = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      Double total = meter.apply(records.get(i));
      if (total != null) {
        readings.add(new Meter.Reading(i, records.get(i).flight().departedAt(), total));
      }
    }
    return readings;
  }

  /**
   * The hours, spread evenly over the days after the earlier reading. Where they are not known
   * there is no flight at all, so that those days do not pass for days without flying.
   */
  void flights(Consumer<? super FlightFact> out) {
    if (hours == null) {
      return;
    }
    LocalDateTime end = flight.departedAt();
    long days = Math.max(1, ChronoUnit.DAYS.between(since.toLocalDate(), end.toLocalDate()));
    long nanos = Hours.toNanos(hours);
    var between = new Origin(flight.origin().feed(), NO_ROW, flight.origin().loadedAt());
    for (long before = 1; before < days; before++) {
      out.accept(flown(end.minusDays(before), nanos / days, 0, between));
    }
    out.accept(flown(end, nanos / days + nanos % days, flight.sorties(), flight.origin()));
  }

  private FlightFact flown(LocalDateTime day, long nanoHours, int sorties, Origin origin) {
    return new FlightFact(
        day,
        flight.site(),
        flight.aircraft(),
        flight.aircraftType(),
        Hours.ofNanos(nanoHours),
        sorties,
        origin);
  }
}
