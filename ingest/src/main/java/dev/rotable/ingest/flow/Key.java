package dev.rotable.ingest.flow;

import com.dynatrace.hash4j.hashing.HashStream64;
import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.rotable.ingest.parquet.Micros;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What rows are grouped and looked up by: a 64-bit hash of some values, the same in every process.
 * Among ten million keys, two collide about once in 370,000 data sets.
 */
public record Key(long hash) {
  private static final Hasher64 HASHER = Hashing.komihash5_0();

  /** Values may be null. Any but whole numbers, dates and times are told apart by their text. */
  public static Key of(@Nullable Object... values) {
    HashStream64 hash = HASHER.hashStream();
    for (Object value : values) {
      if (value == null) {
        hash.putChar('0');
      } else if (value instanceof Long || value instanceof Integer) {
        hash.putLong(((Number) value).longValue()).putChar('n');
      } else if (value instanceof LocalDate day) {
        hash.putLong(day.toEpochDay()).putChar('d');
      } else if (value instanceof LocalDateTime time) {
        hash.putLong(Micros.of(time)).putChar('t');
      } else {
        // This puts the length after the letters, so the values can be told apart from the end.
        hash.putString(value.toString()).putChar('s');
      }
    }
    return new Key(hash.getAsLong());
  }

  /** The key of a row. */
  public interface Of<T> extends Function<T, Key>, Serializable {}
}
