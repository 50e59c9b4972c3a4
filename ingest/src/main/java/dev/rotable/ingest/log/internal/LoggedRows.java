package dev.rotable.ingest.log.internal;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads back the records of chosen loads, to compare a file with its earlier self. Each question is
 * a pass over one table of the log, less its damaged segments.
 */
public final class LoggedRows {
  private static final Column FEED = new Column("feed", Column.Type.LONG);

  private final Supplier<List<Stored>> segments;

  private record Stored(Path folder, Segment segment) {}

  public LoggedRows(RecordLog log, Manifest manifest) {
    this(
        () ->
            manifest.withoutSegments(LogCheck.damaged(log, manifest)).segments().stream()
                .map(segment -> new Stored(log.segments(), segment))
                .toList());
  }

  private LoggedRows(Supplier<List<Stored>> segments) {
    this.segments = Suppliers.memoize(segments::get);
  }

  /** These rows, and those of segments that are not committed yet. */
  public LoggedRows with(Path staging, List<Segment> staged) {
    return new LoggedRows(
        () ->
            Stream.concat(
                    segments.get().stream(),
                    staged.stream().map(segment -> new Stored(staging, segment)))
                .toList());
  }

  /** A number for each record, made of its values in these columns, in ascending order. */
  public long[] sorted(
      RecordKind kind,
      Collection<Load> loads,
      List<Column> columns,
      ToLongFunction<@Nullable Object[]> number) {
    LongStream.Builder numbers = LongStream.builder();
    read(kind, loads, columns, values -> numbers.add(number.applyAsLong(values)));
    return numbers.build().sorted().toArray();
  }

  /** How many of a load's records have a note on a column. */
  public long notedIn(Load load, String column) {
    String field = "\"field\":\"" + column + "\"";
    long[] noted = {0};
    read(
        load.kind(),
        List.of(load),
        List.of(new Column("notes", Column.Type.TEXT)),
        values -> noted[0] += values[0] instanceof String notes && notes.contains(field) ? 1 : 0);
    return noted[0];
  }

  /** By feed, the values in each column of loads of one kind. */
  public Map<Long, ValueCounts> valueCounts(RecordKind kind, Collection<Load> loads) {
    List<Column> columns = Column.of(kind.schema());
    Map<Long, ValueCounts> counts = new HashMap<>();
    read(
        kind,
        loads,
        columns,
        values ->
            counts
                .computeIfAbsent((Long) values[columns.size()], feed -> new ValueCounts(kind))
                .count(index -> values[index]));
    return counts;
  }

  /** The reader gets the values of the columns, and then the feed. */
  private void read(
      RecordKind kind, Collection<Load> loads, List<Column> columns, ParquetIn.RowReader reader) {
    Set<Long> feeds = loads.stream().map(Load::feed).collect(toSet());
    List<Column> withFeed = new ArrayList<>(columns);
    withFeed.add(FEED);
    try {
      for (Stored stored : segments.get()) {
        if (stored.segment().table() == LogTable.valueOf(kind.name())) {
          ParquetIn.read(
              stored.folder().resolve(stored.segment().file()),
              withFeed,
              values -> {
                if (feeds.contains((Long) values[columns.size()])) {
                  reader.accept(values);
                }
              });
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
