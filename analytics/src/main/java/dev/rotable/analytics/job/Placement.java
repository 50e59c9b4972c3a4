package dev.rotable.analytics.job;

import dev.rotable.ingest.match.Match;
import org.jspecify.annotations.Nullable;

/**
 * Where a record belongs, with what it leaves blank filled in from its aircraft and its job.
 *
 * @param parentKey the part key of the next higher assembly; null if that is the aircraft itself
 */
public record Placement(
    @Nullable String site,
    @Nullable String aircraftType,
    @Nullable String wuc,
    Match match,
    @Nullable String parentKey) {

  /** Null if the record names no part. */
  public @Nullable String partKey() {
    return match.partKey();
  }
}
