package dev.rotable.ingest.log;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Lock;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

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

  /** Changes the manifest, and moves the segments that it gains out of the staging folder. */
  public void commit(Path staging, UnaryOperator<Manifest> change) {
    try (Lock unused = Lock.await(folder.resolve("commit.lock"), () -> {})) {
      Manifest before = manifest();
      Manifest after = change.apply(before);
      if (after.equals(before)) {
        return;
      }
      if (!Files.exists(manifestFile())) {
        write(before);
      }
      Files.createDirectories(segments());
      Set<Segment> held = new HashSet<>(before.segments());
      for (Segment segment : after.segments()) {
        // A commit that is repeated after a crash may find the segment moved already.
        if (!held.contains(segment) && !Files.exists(segments().resolve(segment.file()))) {
          Durable.move(staging.resolve(segment.file()), segments().resolve(segment.file()));
        }
      }
      write(after);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot commit to " + folder + ": " + e, e);
    }
  }

  Path segments() {
    return folder.resolve("segments");
  }

  private Path manifestFile() {
    return folder.resolve("manifest.json");
  }

  private void write(Manifest manifest) throws IOException {
    Durable.replace(
        manifestFile(), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
  }
}
