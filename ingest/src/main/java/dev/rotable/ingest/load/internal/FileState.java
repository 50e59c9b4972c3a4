package dev.rotable.ingest.load.internal;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import com.google.common.io.MoreFiles;
import dev.rotable.ingest.read.form.FormException;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A file as it was before anything was read from it. A load opens a file many times, in several
 * processes, and the digest is of the bytes that were read only if the file stayed the same.
 *
 * <p>The process that surveyed it checks the file system's times, which tell of a file that changed
 * and changed back. Each task checks the bytes, which tell of a machine that sees another version,
 * and of a file system whose times are coarse.
 *
 * @param name as it was given
 * @param mark what the file keeps when it is renamed, and loses when it is written
 * @param statusTime when anything about it last changed, which no program can set back
 */
public record FileState(
    String name, String path, String mark, String statusTime, String sha256, String crc32c)
    implements Serializable {

  public static FileState of(Path file) {
    try {
      String mark = mark(file);
      String statusTime = statusTime(file);
      try (var sha256 = new HashingInputStream(Hashing.sha256(), Files.newInputStream(file));
          var crc32c = new HashingInputStream(Hashing.crc32c(), sha256)) {
        crc32c.transferTo(OutputStream.nullOutputStream());
        return new FileState(
            file.toString(),
            file.toAbsolutePath().toString(),
            mark,
            statusTime,
            sha256.hash().toString(),
            crc32c.hash().toString());
      }
    } catch (IOException e) {
      throw FormException.refusal(file.toString(), e);
    }
  }

  /** Refuses a file that has been written, replaced or removed since. It reads no bytes. */
  public void requireUntouched() {
    try {
      if (!mark(Path.of(path)).equals(mark) || !statusTime(Path.of(path)).equals(statusTime)) {
        throw changed();
      }
    } catch (IOException removed) {
      throw changed();
    }
  }

  /** Refuses a file whose bytes are now others, as this machine sees them. */
  public void requireSameBytes() {
    try {
      if (!MoreFiles.asByteSource(Path.of(path)).hash(Hashing.crc32c()).toString().equals(crc32c)) {
        throw changed();
      }
    } catch (IOException e) {
      throw FormException.refusal(name, e);
    }
  }

  private InvalidInputException changed() {
    return new InvalidInputException(
        name
            + ": the file changed while it was being loaded, so nothing was loaded. Load it again"
            + " when it is complete.");
  }

  private static String mark(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.fileKey() + " " + attributes.size() + " " + attributes.lastModifiedTime();
  }

  private static String statusTime(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.getAttribute(file, "unix:ctime").toString()
        : "";
  }
}
