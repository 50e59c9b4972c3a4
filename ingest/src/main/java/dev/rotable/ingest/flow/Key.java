package dev.rotable.ingest.flow;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What rows are grouped and looked up by. Keys are equal only if their values are.
 *
 * @param hash the same in every process. It only spreads keys over tasks, so a collision is
 *     harmless
 */
public record Key(long hash, List<@Nullable Object> values) {
  /** Multiplying by 2^64 over the golden ratio spreads small differences over the high bits. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** A key that is this number. */
  public Key(long hash) {
    this(hash, List.of(hash));
  }

  /** Values may be null. Any but whole numbers, dates and times are told apart by their text. */
  public static Key of(@Nullable Object... values) {
    @Nullable Object[] plain = new Object[values.length];
    long hash = values.length;
    for (int i = 0; i < plain.length; i++) {
      Object value = plain(values[i]);
      plain[i] = value;
      hash = (hash + (value == null ? 1 : value.hashCode())) * SPREAD;
      hash ^= hash >>> Integer.SIZE;
    }
    return new Key(hash, Arrays.asList(plain));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Key that && hash == that.hash && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    // The low bits choose a shuffle's bucket, so within one they are all alike.
    return (int) (hash >>> Integer.SIZE) ^ (int) hash >>> 9;
  }

  /** Differs for any two keys that differ, for state that Flink must be able to save. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (Object value : values) {
      if (value instanceof String word) {
        text.append('"').append(word.length()).append(':');
      }
      text.append(value).append(';');
    }
    return text.toString();
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof LocalDate
        || value instanceof Long
        || value instanceof LocalDateTime) {
      return value;
    }
    return value instanceof Integer number ? (Object) number.longValue() : value.toString();
  }

  /** The key of a row. */
  public interface Of<T> extends Function<T, Key>, Serializable {}
}
