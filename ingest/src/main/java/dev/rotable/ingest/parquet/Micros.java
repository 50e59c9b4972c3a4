package dev.rotable.ingest.parquet;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** A time without a zone as microseconds from the start of 1970, as Avro and Parquet hold it. */
public final class Micros {
  private static final long PER_SECOND = 1_000_000;

  private Micros() {}

  @SuppressWarnings("JavaLocalDateTimeGetNano") // The whole seconds are in the first term.
  public static long of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) * PER_SECOND + time.getNano() / 1000;
  }

  public static LocalDateTime toLocalDateTime(long micros) {
    return LocalDateTime.ofEpochSecond(
        Math.floorDiv(micros, PER_SECOND),
        (int) Math.floorMod(micros, PER_SECOND) * 1000,
        ZoneOffset.UTC);
  }
}
