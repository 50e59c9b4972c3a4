package dev.rotable.ingest.log;

import dev.rotable.ingest.parquet.ParquetOut;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Writes entries to new segments in a staging folder. They join the log when committed. */
public final class SegmentWriter {
  /** Small enough that the analysis can spread one large file over its tasks. */
  static final int MOST_ROWS = 1 << 17;

  private final Path staging;
  private final Map<LogTable, Open> open = new EnumMap<>(LogTable.class);
  private final List<Segment> finished = new ArrayList<>();

  public SegmentWriter(Path staging) {
    this.staging = staging;
  }

  public void write(Entry entry) throws IOException {
    LogTable table = LogTable.of(entry);
    Open segment = open.get(table);
    if (segment == null) {
      segment = new Open(Files.createDirectories(staging).resolve(Segment.newName(table)), table);
      open.put(table, segment);
    }
    segment.out.write(entry);
    if (++segment.rows == MOST_ROWS) {
      finished.add(segment.finish());
      open.remove(table);
    }
  }

  /** The segments written since the last call, all closed. */
  public List<Segment> finish() throws IOException {
    for (Open segment : open.values()) {
      finished.add(segment.finish());
    }
    List<Segment> segments = List.copyOf(finished);
    open.clear();
    finished.clear();
    return segments;
  }

  private static final class Open {
    final Path file;
    final LogTable table;
    final ParquetOut<Entry> out;
    long rows;

    Open(Path file, LogTable table) throws IOException {
      this.file = file;
      this.table = table;
      out = new ParquetOut<>(file, table.columns(), LogTable::cells);
    }

    Segment finish() throws IOException {
      out.close();
      return Segment.of(file, table, rows, List.of());
    }
  }
}
