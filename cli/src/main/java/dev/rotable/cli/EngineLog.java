package dev.rotable.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what Flink, Kafka and the other libraries log off the terminal, and in a file. */
public final class EngineLog {
  private static final long LARGEST_BYTES = 10 << 20;

  /** Held, because a logger that is collected forgets its level. */
  private static final List<Logger> TALKATIVE =
      Stream.of(
              "org.apache.kafka",
              "org.apache.parquet",
              "kafka",
              "state.change",
              "org.apache.flink.runtime.io",
              "org.apache.flink.runtime.state",
              "org.apache.flink.runtime.taskexecutor",
              "org.apache.flink.runtime.taskmanager",
              "org.apache.flink.streaming.runtime.tasks")
          .map(Logger::getLogger)
          .toList();

  /** Its details include the time of each step in building the database. */
  private static final Logger OURS = Logger.getLogger("dev.rotable");

  private static @Nullable Path current;

  /** Whether the current file has failed to take an entry, as on a full disk. */
  private static volatile boolean isBroken;

  private EngineLog() {}

  public static synchronized void silence() {
    LogManager.getLogManager().reset();
    Logger.getLogger("").setLevel(Level.OFF);
    current = null;
    isBroken = false;
  }

  /** Appends to the file from now on. A large one is first set aside as {@code NAME.old}. */
  public static synchronized void writeTo(Path file) {
    silence();
    System.setProperty(
        "java.util.logging.SimpleFormatter.format", "%1$tF %1$tT.%1$tL %4$s %3$s: %5$s%6$s%n");
    try {
      if (Files.exists(file) && Files.size(file) > LARGEST_BYTES) {
        Files.move(file, Path.of(file + ".old"), StandardCopyOption.REPLACE_EXISTING);
      }
      Logger.getLogger("").addHandler(appendingTo(file));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
    }
    Logger.getLogger("").setLevel(Level.INFO);
    OURS.setLevel(Level.FINE);
    TALKATIVE.forEach(logger -> logger.setLevel(Level.WARNING));
    current = file;
  }

  /** Logs a failure, to a temporary file if there is no log that takes it, and says where. */
  static synchronized Optional<Path> record(Throwable failure) {
    try {
      if (!logs(failure)) {
        writeTo(Files.createTempFile("rotable-", ".log"));
        if (!logs(failure)) {
          return Optional.empty();
        }
      }
      return Optional.ofNullable(current);
    } catch (IOException | UncheckedIOException nowhereToLog) {
      return Optional.empty();
    }
  }

  private static boolean logs(Throwable failure) {
    isBroken = false;
    OURS.log(Level.SEVERE, "The command failed", failure);
    return current != null && !isBroken;
  }

  private static Handler appendingTo(Path file) throws IOException {
    // Unlike a channel, this stream survives the interrupts with which Flink stops its threads.
    Handler handler =
        new StreamHandler(new FileOutputStream(file.toFile(), true), new SimpleFormatter()) {
          @Override
          public synchronized void publish(LogRecord entry) {
            super.publish(entry);
            flush();
          }

          /** The default would print a stack trace on the terminal. */
          @Override
          protected void reportError(String message, Exception cause, int code) {
            isBroken = true;
          }
        };
    handler.setLevel(Level.FINE);
    return handler;
  }
}
