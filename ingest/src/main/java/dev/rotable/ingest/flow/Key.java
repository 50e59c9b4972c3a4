package dev.rotable.ingest.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What rows are grouped and looked up by: a 64-bit fingerprint of some values, the same in every
 * process. Among ten million keys, two collide about once in 370,000 data sets.
 */
public record Key(long hash) {

  /** Values are told apart by their text, and may be null. */
  public static Key of(@Nullable Object... values) {
    StringBuilder text = new StringBuilder(64);
    for (Object value : values) {
      if (value != null) {
        String part = value.toString();
        text.append(part.length()).append(':').append(part);
      }
      text.append(';');
    }
    return new Key(
        Hashing.farmHashFingerprint64().hashBytes(text.toString().getBytes(UTF_8)).asLong());
  }

  /** The key of a row. */
  public interface Of<T> extends Function<T, Key>, Serializable {}
}
