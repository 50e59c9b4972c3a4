package dev.rotable.ingest.load;

import dev.rotable.schemas.RecordKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one run read from one file, sheet or partition.
 *
 * @param feed the feed that it added to the log; null if the log already had this very content
 * @param rowsLeftOut the rows that a filter kept out, which are not among the rejected
 */
public record Receipt(
    String source,
    RecordKind kind,
    long rowsRead,
    long rowsRejected,
    @Nullable Long feed,
    long rowsLeftOut) {
  public Receipt(
      String source, RecordKind kind, long rowsRead, long rowsRejected, @Nullable Long feed) {
    this(source, kind, rowsRead, rowsRejected, feed, 0);
  }

  public static long read(List<Receipt> receipts) {
    return receipts.stream().mapToLong(Receipt::rowsRead).sum();
  }

  public static long rejected(List<Receipt> receipts) {
    return receipts.stream().mapToLong(Receipt::rowsRejected).sum();
  }

  /** The rows that are now current records, given the count of those for every feed. */
  public long rowsAccepted(Map<Long, Long> currentRecords) {
    return feed == null ? 0 : currentRecords.getOrDefault(feed, 0L);
  }
}
