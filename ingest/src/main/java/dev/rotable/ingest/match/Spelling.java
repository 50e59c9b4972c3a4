package dev.rotable.ingest.match;

import dev.rotable.ingest.flow.Key;
import org.jspecify.annotations.Nullable;

/** How a record names a part. */
public record Spelling(@Nullable String partNumber, @Nullable String cage, @Nullable String niin) {

  public Key key() {
    return Key.of(partNumber, cage, niin);
  }
}
