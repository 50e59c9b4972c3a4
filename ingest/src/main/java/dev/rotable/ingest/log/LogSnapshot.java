package dev.rotable.ingest.log;

import dev.rotable.ingest.parquet.ParquetOut;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The log at one moment. Later commits do not change it. */
public record LogSnapshot(Path folder, Manifest manifest) {

  /** The Parquet files of a table. For a table without any, an empty one is made in scratch. */
  public List<Path> files(LogTable table, Path scratch) {
    List<Path> files =
        manifest.segments().stream()
            .filter(segment -> segment.table() == table)
            .map(segment -> folder.resolve(segment.file()))
            .toList();
    if (!files.isEmpty()) {
      return files;
    }
    Path empty = scratch.resolve(Segment.newName(table));
    try {
      new ParquetOut<>(empty, table.columns(), LogTable::cells).close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(empty);
  }
}
