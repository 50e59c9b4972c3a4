package dev.rotable.cli.run;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.Wording;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Says why, where much of a file was rejected. */
final class Rejections {
  /** Much is one row in twenty. */
  private static final int MUCH = 20;

  private static final int FILES_TOLD = 5;
  private static final int WORDINGS_COUNTED = 1000;
  private static final List<Column> COLUMNS =
      List.of(
          new Column("feed", Column.Type.LONG),
          new Column("source_row", Column.Type.LONG),
          new Column("reason", Column.Type.TEXT));

  private Rejections() {}

  /** Reasons that differ only in their values, with that of the first row. */
  private record Reason(long rows, long firstRow, String example) {
    Reason plus(Reason other) {
      Reason first = firstRow <= other.firstRow ? this : other;
      return new Reason(rows + other.rows, first.firstRow, first.example);
    }
  }

  /** A few sentences for each such file, the one that lost most rows first. */
  static List<String> explained(List<Receipt> receipts, RecordLog log) {
    Manifest manifest = log.manifest();
    Map<Long, Receipt> worst = new LinkedHashMap<>();
    receipts.stream()
        .filter(receipt -> receipt.rowsRejected() > 0)
        .filter(r -> r.rowsRejected() * MUCH >= r.rowsRead() - r.rowsLeftOut())
        .sorted(Comparator.comparingLong(Receipt::rowsRejected).reversed())
        .limit(FILES_TOLD)
        .forEach(receipt -> feed(receipt, manifest).ifPresent(feed -> worst.put(feed, receipt)));
    Map<Long, Map<String, Reason>> reasons = new HashMap<>();
    worst.keySet().forEach(feed -> reasons.put(feed, new HashMap<>()));
    for (Segment segment : manifest.segments()) {
      if (segment.table() == LogTable.REJECTED && !worst.isEmpty()) {
        count(log, segment, reasons);
      }
    }
    return worst.entrySet().stream()
        .flatMap(
            file ->
                requireNonNull(reasons.get(file.getKey())).values().stream()
                    .max(Comparator.comparingLong(Reason::rows).thenComparingLong(r -> -r.firstRow))
                    .map(reason -> sentences(file.getValue(), reason))
                    .stream())
        .toList();
  }

  /** A file that the log already held has the feed of its earlier reading. */
  private static Optional<Long> feed(Receipt receipt, Manifest manifest) {
    return Optional.ofNullable(receipt.feed())
        .or(
            () ->
                manifest.loads().stream()
                    .filter(load -> load.source().equals(receipt.source()))
                    .filter(load -> load.rowsRejected() == receipt.rowsRejected())
                    .map(Load::feed)
                    .reduce((earlier, later) -> later));
  }

  private static void count(RecordLog log, Segment segment, Map<Long, Map<String, Reason>> byFeed) {
    try {
      ParquetIn.read(
          log.segments().resolve(segment.file()),
          COLUMNS,
          values -> {
            Map<String, Reason> reasons = byFeed.get((Long) values[0]);
            String text = String.valueOf(values[2]);
            if (reasons != null && new Outcome.Rejected(text, "").isFaulty()) {
              String wording = Wording.withoutParticulars(text);
              if (reasons.size() < WORDINGS_COUNTED || reasons.containsKey(wording)) {
                var one = new Reason(1, (Long) requireNonNull(values[1]), text);
                reasons.merge(wording, one, Reason::plus);
              }
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sentences(Receipt receipt, Reason reason) {
    return String.format(
        Locale.ROOT,
        "%s: %,d of %,d rows were rejected%s, as in row %d: %s",
        receipt.source(),
        receipt.rowsRejected(),
        receipt.rowsRead(),
        reason.rows == receipt.rowsRejected()
            ? ""
            : String.format(Locale.ROOT, ", %,d of them for one reason", reason.rows),
        reason.firstRow,
        Wording.withRemedy(reason.example));
  }
}
