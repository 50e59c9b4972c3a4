package dev.rotable.analytics.live;

import static java.util.Comparator.comparingLong;

import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.RecoveryClaimMode;

/** The continuous job's checkpoints in a store. They are only ever a short cut to the log. */
final class Checkpoints {

  private final Path folder;

  Checkpoints(Path streamFolder) {
    folder = streamFolder.resolve("checkpoints").toAbsolutePath();
  }

  /** The last complete checkpoint. All others are deleted. */
  Optional<Path> keepLatest() throws IOException {
    Files.createDirectories(folder);
    // Version 0.1.0 trusts any checkpoint that lies beside its own note of the settings.
    Files.deleteIfExists(folder.resolve("settings"));
    Optional<Path> latest;
    // A restored job goes on counting from its checkpoint's number.
    try (Stream<Path> files = Files.walk(folder, 3)) {
      latest =
          files
              .filter(file -> file.endsWith(StateMark.METADATA))
              .map(Path::getParent)
              .max(comparingLong(Checkpoints::number));
    }
    try (Stream<Path> jobs = Files.list(folder)) {
      jobs.filter(
              job ->
                  Files.isDirectory(job) && latest.filter(kept -> kept.startsWith(job)).isEmpty())
          .forEach(Store::delete);
    }
    return latest;
  }

  void discard() {
    Store.delete(folder);
  }

  Configuration options(Duration interval, Optional<Path> restored) {
    Configuration options = new Configuration();
    options.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, interval);
    options.set(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS, interval.dividedBy(2));
    options.set(CheckpointingOptions.CHECKPOINTS_DIRECTORY, "file:" + folder.toUri().getPath());
    options.set(
        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
        ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
    restored.ifPresent(
        path -> {
          options.set(
              StateRecoveryOptions.SAVEPOINT_PATH,
              "file:" + path.toAbsolutePath().toUri().getPath());
          options.set(
              StateRecoveryOptions.RESTORE_MODE,
              path.startsWith(folder) ? RecoveryClaimMode.CLAIM : RecoveryClaimMode.NO_CLAIM);
        });
    return options;
  }

  private static long number(Path checkpoint) {
    return Long.parseLong(checkpoint.getFileName().toString().replace("chk-", ""));
  }
}
