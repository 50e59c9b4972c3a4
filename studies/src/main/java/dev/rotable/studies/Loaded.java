package dev.rotable.studies;

import dev.rotable.ingest.load.Receipt;
import java.util.List;
import java.util.Map;

/**
 * What became of the rows of a load. Those not accepted, rejected or left out by a filter were
 * repeated or superseded.
 *
 * @param receipts one for each file, sheet or partition
 * @param currentRecords how many rows of each receipt's feed are current records
 */
public record Loaded(List<Receipt> receipts, Map<Long, Long> currentRecords) {
  public long rowsRead() {
    return Receipt.read(receipts);
  }

  public long rowsAccepted() {
    return receipts.stream().mapToLong(receipt -> receipt.rowsAccepted(currentRecords)).sum();
  }

  public long rowsRejected() {
    return Receipt.rejected(receipts);
  }
}
