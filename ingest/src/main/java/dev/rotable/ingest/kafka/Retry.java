package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.BaseEncoding;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.log.Entry;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentWriter;
import dev.rotable.ingest.log.internal.Sent;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries rejected messages again. Each keeps its origin, and so its place in the order. The log only
 * grows: a later row in the table of rejects gives a message's new reason, or by an empty one says
 * that it is rejected no more.
 */
final class Retry {
  private static final List<Column> COLUMNS =
      Stream.of(
              Stream.of("feed", "source_row", "loaded_at", "extract")
                  .map(name -> new Column(name, Column.Type.LONG)),
              Stream.of("source", "kind", "reason", "raw", "message")
                  .map(name -> new Column(name, Column.Type.TEXT)),
              Stream.of(new Column("retries", Column.Type.INT)))
          .flatMap(columns -> columns)
          .toList();

  private final MessageDecoder decoder;
  private final RecordLog log;

  Retry(KafkaInput input, RecordLog log) {
    this.decoder = new MessageDecoder(input.schemas(), input.reading());
    this.log = log;
  }

  /** Commits all that changed, or nothing. */
  List<Receipt> run(Path staging) {
    try {
      LogSnapshot snapshot = log.snapshot();
      Map<Origin, Integer> retries = new HashMap<>();
      forEachReject(
          snapshot, entry -> retries.merge(entry.origin(), entry.sent().retries(), Math::max));
      SegmentWriter segments = new SegmentWriter(staging);
      Map<String, Receipt> receipts = new TreeMap<>();
      forEachReject(
          snapshot,
          entry -> {
            Outcome.Rejected before = (Outcome.Rejected) entry.outcome();
            if (retries.remove(entry.origin(), entry.sent().retries())
                && before.isFaulty()
                && !before.reason().isEmpty()) {
              long rejected = retry(entry, before, segments).isFaulty() ? 1 : 0;
              receipts.merge(
                  entry.source(),
                  new Receipt(entry.source(), entry.kind(), 1, rejected, null),
                  (a, b) ->
                      new Receipt(
                          a.source(),
                          a.kind(),
                          a.rowsRead() + 1,
                          a.rowsRejected() + rejected,
                          null));
            }
          });
      List<Segment> written = segments.finish();
      log.commit(staging, manifest -> manifest.withSegments(written));
      return List.copyOf(receipts.values());
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private Outcome retry(Entry entry, Outcome.Rejected before, SegmentWriter segments)
      throws IOException {
    String kept = entry.sent().message();
    MessageDecoder.Decoded now =
        decoder.decode(
            entry.kind(), kept == null ? fromText(entry, before.raw()) : Message.fromJson(kept));
    Outcome outcome = now.outcome();
    Sent again = new Sent(null, false, kept, entry.sent().retries() + 1);
    if (!(outcome instanceof Outcome.Rejected rejected)) {
      segments.write(with(entry, outcome, now.sent()));
      segments.write(with(entry, new Outcome.Rejected("", ""), again));
    } else if (kept != null && !rejected.reason().equals(before.reason())) {
      segments.write(with(entry, rejected, again));
    }
    return outcome;
  }

  private static Entry with(Entry entry, Outcome outcome, Sent sent) {
    return new Entry(entry.kind(), entry.source(), entry.origin(), entry.extract(), outcome, sent);
  }

  /** A store of format 1 has only the text of a message's value. */
  private static Message fromText(Entry entry, String raw) {
    String encoded = raw.startsWith(Payloads.BASE64) ? raw.substring(Payloads.BASE64.length()) : "";
    byte[] value =
        !encoded.isEmpty() && BaseEncoding.base64().canDecode(encoded)
            ? BaseEncoding.base64().decode(encoded)
            : raw.getBytes(UTF_8);
    String topic = entry.source().substring(0, entry.source().indexOf('/'));
    return new Message(
        topic, 0, entry.origin().row(), 0, null, value, null, null, null, null, null, null);
  }

  private interface Visitor {
    void visit(Entry reject) throws IOException;
  }

  private static void forEachReject(LogSnapshot log, Visitor visitor) throws IOException {
    Manifest manifest = log.manifest();
    Set<String> partitions = manifest.messagesHeld().keySet();
    for (Segment segment : manifest.segments()) {
      if (segment.table() == LogTable.REJECTED) {
        ParquetIn.read(
            log.folder().resolve(segment.file()),
            COLUMNS,
            row -> {
              Entry entry = entry(row);
              if (partitions.contains(entry.source())
                  && !manifest.withdrawnFeeds().contains(entry.origin().feed())) {
                visitor.visit(entry);
              }
            });
      }
    }
  }

  private static Entry entry(@Nullable Object[] row) {
    IntFunction<Long> number = i -> (Long) requireNonNull(row[i]);
    IntFunction<String> text = i -> (String) requireNonNull(row[i]);
    return new Entry(
        RecordKind.labelled(text.apply(5)).orElseThrow(),
        text.apply(4),
        new Origin(number.apply(0), number.apply(1), number.apply(2)),
        number.apply(3),
        new Outcome.Rejected(text.apply(6), text.apply(7)),
        new Sent(null, false, (String) row[8], row[9] instanceof Integer retries ? retries : 0));
  }
}
