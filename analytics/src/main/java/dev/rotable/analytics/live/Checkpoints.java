package dev.rotable.analytics.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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

  /**
   * The last complete checkpoint. The folders of other jobs are deleted, unless it names them: an
   * incremental checkpoint goes on using files that earlier jobs wrote.
   */
  Optional<Path> keepLatest() throws IOException {
    Files.createDirectories(folder);
    // The first release trusts any checkpoint that lies beside its own note of the settings.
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
    String needed =
        latest.isEmpty()
            ? ""
            : folder.relativize(latest.get())
                + Files.readString(latest.get().resolve(StateMark.METADATA), ISO_8859_1);
    try (Stream<Path> jobs = Files.list(folder)) {
      jobs.filter(job -> Files.isDirectory(job) && !needed.contains(job.getFileName().toString()))
          .forEach(Store::delete);
    }
    return latest;
  }

  boolean holds(Path checkpoint) {
    return checkpoint.toAbsolutePath().normalize().startsWith(folder.normalize());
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
              holds(path) ? RecoveryClaimMode.CLAIM : RecoveryClaimMode.NO_CLAIM);
        });
    return options;
  }

  private static long number(Path checkpoint) {
    return Long.parseLong(checkpoint.getFileName().toString().replace("chk-", ""));
  }
}
