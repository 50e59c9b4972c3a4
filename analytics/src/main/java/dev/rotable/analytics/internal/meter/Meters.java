package dev.rotable.analytics.internal.meter;

import dev.rotable.analytics.Results;
import dev.rotable.ingest.fact.Fact;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.fact.MeterFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts flights in the place of meter readings, whichever files or messages brought those. */
public final class Meters {
  private static final String TABLE = "meter_step";
  private static final List<Column> COLUMNS =
      List.of(
          // Segments from before there were meters have only this one.
          new Column("feed", Column.Type.LONG),
          new Column("flight_hours_meter", Column.Type.DOUBLE),
          new Column("cycles_meter", Column.Type.DOUBLE));

  private Meters() {}

  /** For the continuous job. */
  public static Changelog<Fact> resolved(Changelog<Fact> records) {
    return resolved(records, steps(records));
  }

  /**
   * For the bounded job, which also stores each step. A log with no reading is spared the shuffle.
   */
  public static Changelog<Fact> resolved(
      Changelog<Fact> records, LogSnapshot log, Results results) {
    if (log.manifest().segments().stream().noneMatch(segment -> holdsReading(log, segment))) {
      results.write(TABLE, Row.class, List.of());
      return records;
    }
    Changelog<MeterStep> steps = steps(records);
    results.write(TABLE, steps.map(Row.class, Row::of));
    return resolved(records, steps);
  }

  private static Changelog<Fact> resolved(Changelog<Fact> records, Changelog<MeterStep> steps) {
    return records
        .filter(fact -> !(fact instanceof MeterFact))
        .union(steps.flatMap(Fact.class, MeterStep::flights));
  }

  private static Changelog<MeterStep> steps(Changelog<Fact> records) {
    return records
        .only(MeterFact.class)
        .regroup("meters", Meters::key, MeterStep.class, MeterStep::of);
  }

  /** Without an aircraft, the total is that of a type at a site. */
  private static Key key(MeterFact reading) {
    FlightFact flight = reading.flight();
    return flight.aircraft() != null
        ? Key.of(flight.aircraft())
        : Key.of(flight.site(), flight.aircraftType());
  }

  private static boolean holdsReading(LogSnapshot log, Segment segment) {
    boolean[] found = {false};
    try {
      if (segment.table() == LogTable.FLIGHT) {
        ParquetIn.read(
            log.folder().resolve(segment.file()),
            COLUMNS,
            values -> found[0] |= values[1] != null || values[2] != null);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found[0];
  }

  private record Row(
      long feed,
      long sourceRow,
      @Nullable Double hours,
      @Nullable String hoursProblem,
      @Nullable Double cycles,
      @Nullable String cyclesProblem) {
    static Row of(MeterStep step) {
      return new Row(
          step.flight().origin().feed(),
          step.flight().origin().row(),
          step.hours(),
          step.hoursProblem(),
          step.cycles(),
          step.cyclesProblem());
    }
  }
}
