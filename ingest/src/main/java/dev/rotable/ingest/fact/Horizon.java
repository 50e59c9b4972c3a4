package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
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

  boolean covers(Fact fact) {
    LocalDate month = monthOf(fact);
    return firstMonth == null || month == null || !month.isBefore(firstMonth);
  }
}
