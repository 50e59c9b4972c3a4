package dev.rotable.ingest.log;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/**
 * One immutable Parquet file of the log.
 *
 * @param replaces the files that were merged into this one, if any
 */
public record Segment(
    String file, LogTable table, long rows, long bytes, String crc32c, List<String> replaces)
    implements Serializable {

  static Segment of(Path file, LogTable table, long rows, List<String> replaces)
      throws IOException {
    return new Segment(
        file.getFileName().toString(), table, rows, Files.size(file), checksum(file), replaces);
  }

  static String newName(LogTable table) {
    return table.label() + "-" + UUID.randomUUID() + ".parquet";
  }

  /** Refuses a file that is no longer what was committed. */
  public void verify(Path folder) throws IOException {
    Path path = folder.resolve(file);
    if (!Files.exists(path) || Files.size(path) != bytes || !checksum(path).equals(crc32c)) {
      throw new InvalidInputException(
          path
              + ": this segment of the record log ("
              + rows
              + " rows) is "
              + (Files.exists(path) ? "damaged" : "missing")
              + ". Restore it from a backup, or load its rows again: \"rotable verify\" says from"
              + " where.");
    }
  }

  private static String checksum(Path file) throws IOException {
    return MoreFiles.asByteSource(file).hash(Hashing.crc32c()).toString();
  }
}
