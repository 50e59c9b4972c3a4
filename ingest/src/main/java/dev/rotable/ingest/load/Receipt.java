package dev.rotable.ingest.load;

import dev.rotable.schemas.RecordKind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run read from one file, sheet or partition.
 *
 * @param feed the feed that it added to the log; null if the log already had this very content
 */
public record Receipt(
    String source, RecordKind kind, long rowsRead, long rowsRejected, @Nullable Long feed) {

  /** The rows that are now current records, given the count of those for every feed. */
  public long rowsAccepted(Map<Long, Long> currentRecords) {
    return feed == null ? 0 : currentRecords.getOrDefault(feed, 0L);
  }
}
