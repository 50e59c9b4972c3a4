package dev.rotable.ingest.match;

import org.jspecify.annotations.Nullable;

/**
 * The part that a record means, and how that was decided.
 *
 * @param partKey the family's head NIIN, else the NIIN, else the cleansed part number; null if the
 *     record names no part
 */
public record Match(
    @Nullable String partKey, @Nullable String niin, String method, @Nullable String evidence) {

  public static final Match NO_PART = new Match(null, null, "no_part", null);
}
