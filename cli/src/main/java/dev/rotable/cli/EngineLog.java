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

  private EngineLog() {}

  public static synchronized void silence() {
    LogManager.getLogManager().reset();
    Logger.getLogger("").setLevel(Level.OFF);
    current = null;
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

  /** Logs a failure, to a temporary file if there is no log yet, and says where. */
  static synchronized Optional<Path> record(Throwable failure) {
    try {
      if (current == null) {
        writeTo(Files.createTempFile("rotable-", ".log"));
      }
    } catch (IOException | UncheckedIOException nowhereToLog) {
      return Optional.empty();
    }
    OURS.log(Level.SEVERE, "The command failed", failure);
    return Optional.ofNullable(current);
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
        };
    handler.setLevel(Level.FINE);
    return handler;
  }
}
