package dev.rotable.ingest.parquet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A time without a zone as microseconds from the start of 1970, as Avro and Parquet hold it. */
public final class Micros {
  private static final long PER_SECOND = 1_000_000;

  private static final long PER_DAY = 86_400 * PER_SECOND;

  /** The days that were lately asked for. Threads may race for a place, as a date is immutable. */
  private static final @Nullable Day[] RECENT = new Day[1 << 13];

  private record Day(long number, LocalDate date) {}

  private Micros() {}

  @SuppressWarnings("JavaLocalDateTimeGetNano") // The whole seconds are in the first term.
  public static long of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) * PER_SECOND + time.getNano() / 1000;
  }

  public static LocalDateTime toLocalDateTime(long micros) {
    return LocalDateTime.of(
        toLocalDate(Math.floorDiv(micros, PER_DAY)),
        LocalTime.ofNanoOfDay(Math.floorMod(micros, PER_DAY) * 1000));
  }

  /** Millions of rows have a few thousand days among them, and share the object for each. */
  public static LocalDate toLocalDate(long epochDay) {
    int place = (int) epochDay & (RECENT.length - 1);
    Day day = RECENT[place];
    if (day == null || day.number != epochDay) {
      day = new Day(epochDay, LocalDate.ofEpochDay(epochDay));
      RECENT[place] = day;
    }
    return day.date;
  }
}
