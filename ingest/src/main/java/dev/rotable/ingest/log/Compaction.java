package dev.rotable.ingest.log;

import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.ingest.parquet.ParquetOut;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges small segments into larger ones with the same rows. The caller must have the store's turn,
 * so that no analysis is reading the files that go.
 */
public final class Compaction {
  /** Fewer small segments than this cost less than rewriting them. */
  private static final int WORTHWHILE = 8;

  private Compaction() {}

  public static void run(RecordLog log, Path scratch) {
    try {
      for (LogTable table : LogTable.values()) {
        List<Segment> small =
            log.manifest().segments().stream()
                .filter(s -> s.table() == table && s.rows() < SegmentWriter.MOST_ROWS / 2)
                .toList();
        if (small.size() >= WORTHWHILE) {
          for (List<Segment> batch : batches(small)) {
            replace(log, batch, scratch);
          }
        }
      }
      log.setAsideUnlisted();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot compact " + log.folder() + ": " + e, e);
    }
  }

  private static List<List<Segment>> batches(List<Segment> small) {
    List<List<Segment>> batches = new ArrayList<>();
    long rows = SegmentWriter.MOST_ROWS;
    for (Segment segment : small) {
      if (rows + segment.rows() > SegmentWriter.MOST_ROWS) {
        batches.add(new ArrayList<>());
        rows = 0;
      }
      batches.get(batches.size() - 1).add(segment);
      rows += segment.rows();
    }
    return batches.stream().filter(batch -> batch.size() > 1).toList();
  }

  private static void replace(RecordLog log, List<Segment> batch, Path scratch) throws IOException {
    LogTable table = batch.get(0).table();
    Path file = scratch.resolve(Segment.newName(table));
    try (var out = new ParquetOut<@Nullable Object[]>(file, table.columns(), row -> row)) {
      for (Segment segment : batch) {
        segment.verify(log.segments());
        ParquetIn.read(log.segments().resolve(segment.file()), table.columns(), out::write);
      }
    }
    Segment merged =
        Segment.of(
            file,
            table,
            batch.stream().mapToLong(Segment::rows).sum(),
            batch.stream().map(Segment::file).toList());
    log.commit(scratch, manifest -> manifest.withoutSegments(batch).withSegments(List.of(merged)));
    for (Segment segment : batch) {
      Files.delete(log.segments().resolve(segment.file()));
    }
  }
}
