package dev.rotable.ingest.fact;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The rows of a segment that may share their identity with another row of the log. Most rows do
 * not, and are current without being shuffled. The rest are found by hash, and then compared in
 * full.
 *
 * @param lackIds whether any of them is identified by its content
 */
record Rivals(Segment segment, BitSet rows, boolean lackIds) implements Serializable {

  /** It reads only the ids, and holds 16 bytes for each row of the log. */
  static List<Rivals> among(List<Segment> segments, Path folder) {
    List<Identities> all = segments.parallelStream().map(s -> Identities.read(s, folder)).toList();
    long[] sorted = all.stream().flatMapToLong(own -> Arrays.stream(own.hashes)).toArray();
    Arrays.parallelSort(sorted);
    long[] shared =
        IntStream.range(1, sorted.length)
            .filter(i -> sorted[i] == sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    return all.parallelStream().map(own -> own.rivals(shared)).toList();
  }

  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  private record Identities(Segment segment, long[] hashes, BitSet withoutId) {
    static Identities read(Segment segment, Path folder) {
      List<Column> columns = new ArrayList<>(List.of(new Column("fingerprint", Column.Type.LONG)));
      RecordId.COLUMNS.forEach(name -> columns.add(new Column(name, Column.Type.TEXT)));
      columns.add(new Column("row_key", Column.Type.TEXT));
      LongStream.Builder hashes = LongStream.builder();
      BitSet withoutId = new BitSet();
      int[] row = {0};
      try {
        ParquetIn.read(
            folder.resolve(segment.file()),
            columns,
            values -> {
              Object id = null;
              for (int i = 1; i < values.length && id == null; i++) {
                id = values[i];
              }
              withoutId.set(row[0]++, id == null);
              hashes.add(
                  id == null
                      ? (Long) requireNonNull(values[0])
                      : Hashing.farmHashFingerprint64().hashUnencodedChars((String) id).asLong());
            });
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new Identities(segment, hashes.build().toArray(), withoutId);
    }

    /**
     * An installation's identity is made of several columns, so all of them are compared in full.
     */
    Rivals rivals(long[] shared) {
      BitSet rows = new BitSet();
      for (int row = 0; row < hashes.length; row++) {
        rows.set(
            row,
            segment.table() == LogTable.INSTALLATION
                || Arrays.binarySearch(shared, hashes[row]) >= 0);
      }
      return new Rivals(segment, rows, rows.intersects(withoutId));
    }
  }
}
