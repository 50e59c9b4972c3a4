package dev.rotable.ingest.log;

import dev.rotable.ingest.parquet.ParquetOut;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The log at one moment. Later commits do not change it. */
public record LogSnapshot(Path folder, Manifest manifest) {

  /**
   * The Parquet files of a table, to be united by column name. The first is an empty one, made in
   * scratch, that has every current column: segments may be older than some, or there may be none.
   */
  public List<Path> files(LogTable table, Path scratch) {
    Path empty = scratch.resolve(Segment.newName(table));
    try {
      new ParquetOut<>(empty, table.columns(), LogTable::cells).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Stream<Path> segments =
        manifest.segments().stream()
            .filter(segment -> segment.table() == table)
            .map(segment -> folder.resolve(segment.file()));
    return Stream.concat(Stream.of(empty), segments).toList();
  }
}
