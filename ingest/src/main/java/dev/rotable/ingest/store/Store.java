package dev.rotable.ingest.store;

import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.store.internal.FormatStamp;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** The folder that holds the record log and everything derived from it. */
public final class Store {
  /** Raised, with a migration, whenever an older Rotable could misread what a newer one writes. */
  public static final int FORMAT_VERSION = 3;

  private static final String RUN_LOCK = "run.lock";

  private final Path folder;

  private Store(Path folder) {
    this.folder = folder;
  }

  /** Opens a store that exists, without touching it. */
  public static Store open(Path folder) {
    FormatStamp stamp = FormatStamp.of(folder);
    if (!Files.isRegularFile(stamp.file())) {
      throw new InvalidInputException(
          folder
              + ": no Rotable store here. Make one with \"rotable run INPUT\", or name one with"
              + " --store.");
    }
    stamp.version();
    return new Store(folder);
  }

  public static Store openOrCreate(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InvalidInputException(folder + ": is a file, but a store is a folder");
    }
    if (!exists(folder)) {
      try {
        Files.createDirectories(folder);
      } catch (IOException e) {
        throw new InvalidInputException(folder + ": cannot make the store's folder: " + e, e);
      }
      FormatStamp.of(folder).writeCurrent();
    }
    return open(folder);
  }

  public static boolean exists(Path folder) {
    return Files.exists(FormatStamp.of(folder).file());
  }

  public Path folder() {
    return folder;
  }

  public Path database() {
    return folder.resolve("rotable.duckdb");
  }

  public Path report() {
    return folder.resolve("report.html");
  }

  public Path streamFolder() {
    return folder.resolve("stream");
  }

  public RunHistory history() {
    return new RunHistory(folder.resolve("runs.jsonl"));
  }

  public RecordLog log() {
    return new RecordLog(folder.resolve("log"));
  }

  /** Waits until no other run is loading or analysing, and clears what a killed one left. */
  public Turn awaitTurn(Runnable onWait) {
    return turn(Lock.await(folder.resolve(RUN_LOCK), onWait));
  }

  public Optional<Turn> turnIfFree() {
    return Lock.attempt(folder.resolve(RUN_LOCK)).map(this::turn);
  }

  /** The sole right to read Kafka into this store. */
  public Lock claimKafka() {
    claimStreamJob().close();
    return claim(folder.resolve("kafka.lock"));
  }

  /**
   * Held by the continuous job itself, which on a cluster can outlive the command that began it.
   */
  public Lock claimStreamJob() {
    return claim(streamFolder().resolve("job.lock"));
  }

  private Lock claim(Path file) {
    return Lock.attempt(file)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    folder + ": another job is reading Kafka into this store. Stop it first."));
  }

  private Turn turn(Lock lock) {
    Path scratch = folder.resolve("scratch.tmp");
    delete(scratch);
    try {
      // A name of its own keeps this run apart from a killed run's tasks on a cluster.
      return new Turn(
          lock,
          Files.createDirectories(scratch.resolve(UUID.randomUUID().toString())).toAbsolutePath());
    } catch (IOException e) {
      lock.close();
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes a folder that Rotable made, if it is there. */
  public static void delete(Path folder) {
    try {
      if (Files.exists(folder)) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sole right to load and analyse, with a folder for unfinished files. */
  public record Turn(Lock lock, Path scratch) implements AutoCloseable {
    @Override
    public void close() {
      try (lock) {
        delete(requireNonNull(scratch.getParent()));
      }
    }
  }
}
