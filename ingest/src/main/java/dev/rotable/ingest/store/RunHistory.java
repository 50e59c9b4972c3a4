package dev.rotable.ingest.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The store's list of runs. Each writes a line when it starts, and another if it gets to end. */
public final class RunHistory {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;

  RunHistory(Path file) {
    this.file = file;
  }

  public Run start(String command) {
    return append(
        new Run(
            UUID.randomUUID().toString(),
            command,
            System.currentTimeMillis(),
            null,
            Status.UNFINISHED,
            0,
            0,
            null));
  }

  public Run append(Run run) {
    try {
      // The line break comes first, so that a line that a crash cut short spoils no other.
      Files.writeString(
          file,
          "\n" + JSON.writeValueAsString(run),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
      return run;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
    }
  }

  /** Every run as it was last written, oldest first. */
  public List<Run> runs() {
    Map<String, Run> runs = new LinkedHashMap<>();
    try {
      new String(Files.readAllBytes(file), UTF_8)
          .lines()
          .flatMap(RunHistory::parse)
          .forEach(run -> runs.put(run.id, run));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(runs.values());
  }

  private static Stream<Run> parse(String line) {
    try {
      return Stream.of(JSON.readValue(line, Run.class));
    } catch (JacksonException cutShort) {
      return Stream.empty();
    }
  }

  /** How a run ended. */
  public enum Status {
    SUCCEEDED,
    FAILED,
    /** Still running, or killed. */
    UNFINISHED
  }

  /** One run of a command. */
  public record Run(
      String id,
      String command,
      long startedAtMillis,
      @Nullable Long endedAtMillis,
      Status status,
      long rowsRead,
      long rowsRejected,
      @Nullable String problem) {

    public Run read(long rows, long rejected) {
      return new Run(id, command, startedAtMillis, endedAtMillis, status, rows, rejected, problem);
    }

    public Run succeeded() {
      return ended(Status.SUCCEEDED, null);
    }

    public Run failed(Throwable cause) {
      return ended(Status.FAILED, cause.getMessage());
    }

    private Run ended(Status how, @Nullable String why) {
      return new Run(
          id,
          command,
          startedAtMillis,
          System.currentTimeMillis(),
          how,
          rowsRead,
          rowsRejected,
          why);
    }
  }
}
