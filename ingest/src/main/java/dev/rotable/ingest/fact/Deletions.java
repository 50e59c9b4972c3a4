package dev.rotable.ingest.fact;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.cleanse.internal.Spellings;
import dev.rotable.ingest.internal.identity.Row;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentReader;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The deletions in a snapshot of the log. Each task that needs them reads them for itself. */
final class Deletions implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String folder;
  private final List<Segment> segments;
  private final Set<Long> withdrawnFeeds;
  private transient @Nullable ListMultimap<String, Deletion> byName;

  Deletions(LogSnapshot log) {
    folder = log.folder().toString();
    segments =
        log.manifest().segments().stream().filter(s -> s.table() == LogTable.DELETION).toList();
    withdrawnFeeds = log.manifest().withdrawnFeeds();
  }

  boolean isEmpty() {
    return segments.isEmpty();
  }

  boolean mayWithdraw(SegmentReader.Logged row) {
    if (isEmpty()) {
      return false;
    }
    String id = RecordId.of(row.record());
    return Deletion.names(id == null ? null : Spellings.number(id), row.messageKey())
        .anyMatch(byName()::containsKey);
  }

  List<Row> survivors(List<Row> revisions) {
    return isEmpty()
        ? revisions
        : Deletion.survivors(revisions, name -> byName().get(name).stream());
  }

  private ListMultimap<String, Deletion> byName() {
    if (byName == null) {
      ListMultimap<String, Deletion> read = ArrayListMultimap.create();
      try {
        for (Segment segment : segments) {
          Deletion.read(
              Path.of(folder),
              segment,
              deletion -> {
                if (!withdrawnFeeds.contains(deletion.origin().feed())) {
                  deletion.names().forEach(name -> read.put(name, deletion));
                }
              });
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      byName = read;
    }
    return byName;
  }
}
