package dev.rotable.ingest.log;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** One immutable Parquet file of the log. */
public record Segment(String file, LogTable table, long rows, long bytes, String crc32c)
    implements Serializable {

  static Segment of(Path file, LogTable table, long rows) throws IOException {
    return new Segment(
        file.getFileName().toString(), table, rows, Files.size(file), checksum(file));
  }

  static String newName(LogTable table) {
    return table.label() + "-" + UUID.randomUUID() + ".parquet";
  }

  /** Refuses a file that is no longer what was committed. */
  void verify(Path folder) throws IOException {
    Path path = folder.resolve(file);
    if (!Files.exists(path) || Files.size(path) != bytes || !checksum(path).equals(crc32c)) {
      throw new InvalidInputException(
          path
              + ": this segment of the record log ("
              + rows
              + " rows) is "
              + (Files.exists(path) ? "damaged" : "missing")
              + ". Restore it from a backup, or load the inputs into a new store.");
    }
  }

  private static String checksum(Path file) throws IOException {
    return MoreFiles.asByteSource(file).hash(Hashing.crc32c()).toString();
  }
}
