package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.internal.identity.Row;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which of the log's rows the continuous job counts.
 *
 * @param firstMonth records dated before this are forgotten; null while none is
 */
public record Horizon(@Nullable LocalDate firstMonth, List<Long> withdrawnFeeds) {
  public static final Horizon OPEN = new Horizon(null, List.of());

  public static Horizon in(Lookups lookups) {
    return lookups.find(Horizon.class, Key.of()).orElse(OPEN);
  }

  /** The first day of a record's month; null for what never expires: lists, and meter readings. */
  static @Nullable LocalDate monthOf(Fact fact) {
    if (fact instanceof JobFact record) {
      return record.month();
    }
    return fact instanceof FlightFact flight ? flight.month() : null;
  }

  /** The same, for a row. */
  static @Nullable LocalDate monthOf(Row row) {
    boolean isReading = row.get("flight_hours_meter") != null || row.get("cycles_meter") != null;
    return row.time() == null || isReading ? null : row.time().toLocalDate().withDayOfMonth(1);
  }

  boolean covers(Fact fact) {
    return covers(monthOf(fact));
  }

  boolean covers(Row row) {
    return covers(monthOf(row));
  }

  private boolean covers(@Nullable LocalDate month) {
    return firstMonth == null || month == null || !month.isBefore(firstMonth);
  }
}
