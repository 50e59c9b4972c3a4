package dev.rotable.ingest.store.internal;

import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies what cannot be made again from a store that may be in use. The copy is a store. */
public final class Backup {
  /** Results, locks, logs and drafts. Whatever else lies in a store's folder is the user's. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "rotable\\.duckdb.*|report\\.html|last-analysis\\.txt|.*\\.(lock|log|log\\.old|tmp)");

  private Backup() {}

  /**
   * Copies the log as of one commit, and returns that. The caller must have the store's turn, so
   * that no segment is merged away meanwhile. The continuous job only adds segments, and goes on.
   */
  public static Manifest copy(Store store, Path target) {
    String[] present = target.toFile().list();
    if (Files.exists(target) && (present == null || present.length > 0)) {
      throw new InvalidInputException(
          target + ": is not empty. A backup needs a folder of its own.");
    }
    LogSnapshot log = store.log().snapshot();
    Path stamp = FormatStamp.of(store.folder()).file();
    try (Stream<Path> files = Files.list(store.folder())) {
      Path staging = Files.createDirectories(target.resolve("scratch.tmp"));
      for (Segment segment : log.manifest().segments()) {
        Files.copy(log.folder().resolve(segment.file()), staging.resolve(segment.file()));
      }
      new RecordLog(target.resolve("log")).commit(staging, empty -> log.manifest());

      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = file.getFileName().toString();
        if (!file.equals(stamp) && !DERIVED.matcher(name).matches()) {
          Durable.move(Files.copy(file, staging.resolve(name)), target.resolve(name));
        }
      }
      Files.delete(staging);
      // Written last, so that a copy that was cut short is no store.
      FormatStamp.of(target).writeCurrent();
      return log.manifest();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot copy the store to " + target + ": " + e, e);
    }
  }
}
