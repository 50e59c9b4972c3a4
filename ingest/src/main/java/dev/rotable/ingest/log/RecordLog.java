package dev.rotable.ingest.log;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Lock;
import dev.rotable.ingest.store.internal.FormatStamp;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The append-only log of every row loaded: immutable Parquet segments, and a manifest that lists
 * them. Replacing the manifest is the one step that commits, so a crash adds all or nothing.
 */
public final class RecordLog {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path folder;

  public RecordLog(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  public Path folder() {
    return folder;
  }

  public Manifest manifest() {
    Path file = manifestFile();
    try {
      if (Files.exists(file)) {
        return JSON.readValue(file.toFile(), Manifest.class);
      }
      // The first commit writes a manifest before it makes the folder of segments.
      if (Files.exists(segments()) && !Files.exists(file)) {
        throw new InvalidInputException(file + ": missing. Restore it from a backup.");
      }
      return Manifest.EMPTY;
    } catch (JacksonException e) {
      throw new InvalidInputException(
          file + ": damaged (" + e.getOriginalMessage() + "). Restore it from a backup.", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The log as it is now, with every segment checked against its checksum. */
  public LogSnapshot snapshot() {
    Manifest manifest = manifest();
    try {
      for (Segment segment : manifest.segments()) {
        segment.verify(segments());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new LogSnapshot(segments(), manifest);
  }

  /** Changes the manifest in a way that adds no segment. */
  public void commit(UnaryOperator<Manifest> change) {
    commit(folder, change);
  }

  /** Changes the manifest, and moves the segments that it gains out of the staging folder. */
  public void commit(Path staging, UnaryOperator<Manifest> change) {
    try (Lock unused = lock()) {
      Manifest before = manifest();
      Manifest after = change.apply(before);
      if (after.equals(before)) {
        return;
      }
      FormatStamp.of(folder.resolve("..").normalize()).raise();
      if (!Files.exists(manifestFile())) {
        write(before);
      }
      Files.createDirectories(segments());
      Set<Segment> held = new HashSet<>(before.segments());
      for (Segment segment : after.segments()) {
        if (!held.contains(segment)) {
          Durable.move(staging.resolve(segment.file()), segments().resolve(segment.file()));
        }
      }
      write(after);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot commit to " + folder + ": " + e, e);
    }
  }

  /**
   * Moves out the files that a crash left between two steps of a commit. They are kept, in case it
   * is the manifest that is wrong, such as one restored from an older backup.
   */
  void setAsideUnlisted() throws IOException {
    if (!Files.exists(segments())) {
      return;
    }
    try (Lock unused = lock();
        Stream<Path> files = Files.list(segments())) {
      Set<String> listed = manifest().segments().stream().map(Segment::file).collect(toSet());
      for (Path file : files.filter(f -> !listed.contains(f.getFileName().toString())).toList()) {
        Path aside = Files.createDirectories(folder.resolve("unlisted"));
        Files.move(
            file,
            aside.resolve(file.getFileName() + ".unlisted"),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private Lock lock() {
    return Lock.await(folder.resolve("commit.lock"), () -> {});
  }

  public Path segments() {
    return folder.resolve("segments");
  }

  /** When the last commit was made, by the file system's clock. */
  public Instant changedAt() throws IOException {
    return Files.getLastModifiedTime(manifestFile()).toInstant();
  }

  private Path manifestFile() {
    return folder.resolve("manifest.json");
  }

  private void write(Manifest manifest) throws IOException {
    Durable.replace(
        manifestFile(), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
  }
}
