package dev.rotable.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.store.Durable;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * The store's note of what its database was made from, and of the files as they were written. It is
 * written after them, so a crash in between, like any damage, only costs another analysis. Use it
 * while holding the store's turn.
 */
record LastAnalysis(Store store) {
  private static final int INPUTS = 0;
  private static final int DATABASE = 1;
  private static final int REPORT = 2;

  /** Digests of everything that results depend on: first of the log, and then of the rest. */
  static String inputs(LogSnapshot log, SettingsReader.Found settings) {
    return digest(log) + " " + digest(settings.fingerprint(), Build.ID);
  }

  private static String digest(LogSnapshot log) {
    // Compaction changes the segments, but not how many rows they hold.
    ObjectNode manifest = new ObjectMapper().valueToTree(log.manifest());
    manifest.remove("segments");
    manifest.remove("files"); // A copy of a file under another name adds no record.
    Map<LogTable, Long> rows =
        log.manifest().segments().stream()
            .collect(groupingBy(Segment::table, TreeMap::new, summingLong(Segment::rows)));
    return digest(manifest, rows);
  }

  private static String digest(Object first, Object second) {
    return Hashing.sha256().hashString(List.of(first, second).toString(), UTF_8).toString();
  }

  /** Whether the log has changed since the database was made. It needs no turn. */
  boolean isBehindTheLog() {
    try {
      // Comparing times spares most queries the reading of the manifest.
      return store
              .log()
              .changedAt()
              .isAfter(Files.getLastModifiedTime(store.database()).toInstant())
          && !line(INPUTS).isEmpty()
          && !line(INPUTS).startsWith(digest(store.log().snapshot()));
    } catch (IOException | InvalidInputException missingOrDamaged) {
      return false; // The results can still be read, and "verify" tells what is wrong.
    }
  }

  /** Whether an analysis with these settings would give the database that the store has. */
  boolean isCurrent(SettingsReader.Found settings) {
    try {
      return !line(INPUTS).isEmpty()
          && line(INPUTS).equals(inputs(store.log().snapshot(), settings))
          && line(DATABASE).equals(checksum(store.database()))
          && !Files.exists(Path.of(store.database() + ".wal"));
    } catch (InvalidInputException damagedLog) {
      return false; // The analysis then refuses the log, and enters that in the history.
    }
  }

  /** Whether the note is of a file that differs from the store's database. */
  boolean hasOtherDatabase() {
    return !line(DATABASE).isEmpty() && !line(DATABASE).equals(checksum(store.database()));
  }

  boolean hasCurrentReport() {
    return line(REPORT).equals(checksum(store.report()));
  }

  /** Call before the database is replaced, so that a crash leaves no note of another file. */
  void clear() {
    Store.delete(file());
  }

  void noteDatabase(String inputs) {
    write(inputs, checksum(store.database()));
  }

  void noteReport() {
    write(line(INPUTS), line(DATABASE), checksum(store.report()));
  }

  /** For a file that cannot be read, a text that equals no other. */
  static String checksum(Path file) {
    try {
      return Files.size(file) + " " + MoreFiles.asByteSource(file).hash(Hashing.crc32c());
    } catch (IOException unreadable) {
      return UUID.randomUUID().toString();
    }
  }

  private String line(int number) {
    try {
      return Files.readAllLines(file()).stream().skip(number).findFirst().orElse("");
    } catch (IOException missingOrDamaged) {
      return "";
    }
  }

  private void write(String... lines) {
    Durable.replace(file(), (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  private Path file() {
    return store.folder().resolve("last-analysis.txt");
  }
}
