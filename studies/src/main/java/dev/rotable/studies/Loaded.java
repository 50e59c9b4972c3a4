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
 * @param warnings the exports that look incomplete: one that ends in mid-row, or has lost most of
 *     its rows, a sheet or a column. Each names the file, and says what became of it
 */
public record Loaded(
    List<Receipt> receipts, Map<Long, Long> currentRecords, List<String> warnings) {
  /** A load with nothing to warn of. */
  public Loaded(List<Receipt> receipts, Map<Long, Long> currentRecords) {
    this(receipts, currentRecords, List.of());
  }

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
