package dev.rotable.ingest.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** The file in a store that gives the version of its format. */
public record FormatStamp(Path file) {
  public static FormatStamp of(Path store) {
    return new FormatStamp(store.resolve("store.properties"));
  }

  /** Refuses a version that this Rotable cannot read. */
  public int version() {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String written = properties.getProperty("format_version", "").strip();
    if (!written.matches("[1-9][0-9]{0,8}")) {
      throw new InvalidInputException(
          file + ": damaged, it gives no format version. The store was not changed.");
    }
    int version = Integer.parseInt(written);
    if (version > Store.FORMAT_VERSION) {
      throw new InvalidInputException(
          file
              + ": the store has format version "
              + version
              + ", newer than the version "
              + Store.FORMAT_VERSION
              + " that this Rotable reads. Upgrade Rotable; the store was not changed.");
    }
    return version;
  }

  public void writeCurrent() {
    Durable.replace(file, ("format_version=" + Store.FORMAT_VERSION + "\n").getBytes(UTF_8));
  }

  /**
   * Migrates an older store, before its log gains a segment. Old segments are read as they are, so
   * only the stamp changes. It keeps out older versions, whose compaction would drop new columns.
   */
  public void raise() {
    if (Files.exists(file) && version() < Store.FORMAT_VERSION) {
      writeCurrent();
    }
  }
}
