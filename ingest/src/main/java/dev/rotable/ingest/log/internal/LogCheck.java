package dev.rotable.ingest.log.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the segments really hold, against what the manifest says. The caller must have the store's
 * turn, so that no segment is merged away meanwhile.
 */
public final class LogCheck {
  private static final List<Column> COLUMNS =
      List.of(new Column("feed", Column.Type.LONG), new Column("source", Column.Type.TEXT));
  private static final List<Column> OF_REJECTS =
      List.of(
          COLUMNS.get(0),
          COLUMNS.get(1),
          new Column("retries", Column.Type.INT),
          new Column("reason", Column.Type.TEXT));

  private final Manifest manifest;
  private final List<Segment> damaged;
  private final Map<Long, Long> rowsByFeed = new HashMap<>();
  private final Map<Long, String> sourceByFeed = new HashMap<>();

  /** Reads every sound segment. */
  public LogCheck(RecordLog log, Manifest manifest) {
    this.manifest = manifest;
    damaged = damaged(log, manifest);
    try {
      for (Segment segment : manifest.withoutSegments(damaged).segments()) {
        ParquetIn.read(
            log.segments().resolve(segment.file()),
            segment.table() == LogTable.REJECTED ? OF_REJECTS : COLUMNS,
            this::count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The check, if a segment is damaged or missing. */
  public static Optional<LogCheck> ifDamaged(RecordLog log) {
    Manifest manifest = log.manifest();
    return damaged(log, manifest).isEmpty()
        ? Optional.empty()
        : Optional.of(new LogCheck(log, manifest));
  }

  /** Drops the damaged segments from the log, if it now has every row that counts without them. */
  public static void dropReplacedSegments(RecordLog log, Consumer<String> say) {
    ifDamaged(log)
        .ifPresent(
            check -> {
              if (check.shortfalls().isEmpty()) {
                log.commit(manifest -> manifest.withoutSegments(check.damaged));
                say.accept("The record log is whole again.");
              } else {
                check.shortfalls().forEach(say);
              }
            });
  }

  public List<Segment> damaged() {
    return damaged;
  }

  static List<Segment> damaged(RecordLog log, Manifest manifest) {
    return manifest.segments().stream().filter(segment -> !isSound(segment, log)).toList();
  }

  public boolean lacksRowsOf(Load load) {
    return rowsByFeed.getOrDefault(load.feed(), 0L) != load.rowsRead();
  }

  /** A sentence for each source whose rows are not all there, with the remedy. */
  public List<String> shortfalls() {
    List<String> sentences = new ArrayList<>();
    for (Load load : manifest.loads()) {
      if (lacksRowsOf(load)) {
        sentences.add(
            shortfall(load.source(), rowsByFeed.getOrDefault(load.feed(), 0L), load.rowsRead())
                + " Load the file again, or forget it.");
      }
    }
    manifest
        .messagesHeld()
        .forEach(
            (source, held) -> {
              long found =
                  feedsOf(source).stream()
                      .mapToLong(feed -> rowsByFeed.getOrDefault(feed, 0L))
                      .sum();
              if (found != held) {
                sentences.add(
                    shortfall(source, found, held)
                        + " If Kafka still has them all, run \"rotable forget --reread "
                        + source
                        + "\" and read Kafka again.");
              }
            });
    return sentences;
  }

  /** The feeds of a source that count. */
  Set<Long> feedsOf(String source) {
    return sourceByFeed.entrySet().stream()
        .filter(feed -> feed.getValue().equals(source))
        .map(Map.Entry::getKey)
        .filter(feed -> !manifest.withdrawnFeeds().contains(feed))
        .collect(toSet());
  }

  /** A message that was tried again counts once: a retry without a reason takes its reject back. */
  private void count(@Nullable Object[] row) {
    long feed = (Long) requireNonNull(row[0]);
    long rows = 1;
    if (row.length == OF_REJECTS.size() && row[2] instanceof Integer retries && retries > 0) {
      rows = "".equals(row[3]) ? -1 : 0;
    }
    rowsByFeed.merge(feed, rows, Long::sum);
    sourceByFeed.putIfAbsent(feed, (String) requireNonNull(row[1]));
  }

  private static String shortfall(String source, long found, long expected) {
    return String.format(
        Locale.ROOT, "%s: the log has %,d of its %,d rows.", source, found, expected);
  }

  private static boolean isSound(Segment segment, RecordLog log) {
    try {
      segment.verify(log.segments());
      return true;
    } catch (InvalidInputException damaged) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read " + log.segments().resolve(segment.file()) + ": " + e, e);
    }
  }
}
