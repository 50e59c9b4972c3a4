package dev.rotable.ingest.load;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.Handover;
import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.load.internal.FileState;
import dev.rotable.ingest.log.Entry;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentWriter;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.ingest.read.internal.CutRow;
import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.util.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Reads and cleanses one task's share of the extracts, and stages them as segments.
 *
 * <p>Tasks that share a large file all split it into rows, and take turns at cleansing blocks of
 * them. Cutting the bytes instead would not be safe: only a reading from the start can tell whether
 * a line break is inside quotes, and which header a row stands under.
 */
final class LoadExtracts extends RichFlatMapFunction<Long, Void> {
  static final Handover<Segment> SEGMENTS = new Handover<>("segments");
  private static final Handover<Load> LOADS = new Handover<>("loads");

  private static final long serialVersionUID = 1L;

  private static final int BLOCK_ROWS = 4096;

  private final List<List<Planned>> shares;
  private final String staging;

  LoadExtracts(List<List<Planned>> shares, Path staging) {
    this.shares = shares;
    this.staging = staging.toString();
  }

  @Override
  public void flatMap(Long share, Collector<Void> none) throws IOException {
    SegmentWriter segments = new SegmentWriter(Path.of(staging));
    OutcomeMetrics metrics = new OutcomeMetrics(getRuntimeContext());
    Set<FileState> opened = new LinkedHashSet<>();
    try {
      for (Planned planned : shares.get(share.intValue())) {
        if (planned.state() != null) {
          opened.add(planned.state());
        }
        LOADS.add(getRuntimeContext(), load(planned, segments, metrics));
      }
    } finally {
      // A change is the cause of whatever else went wrong, and no second try would cure it.
      requireSameBytes(opened);
    }
    segments.finish().forEach(segment -> SEGMENTS.add(getRuntimeContext(), segment));
  }

  private static void requireSameBytes(Set<FileState> files) {
    try {
      files.forEach(FileState::requireSameBytes);
    } catch (InvalidInputException refusal) {
      throw Engine.withoutRetry(refusal);
    }
  }

  private Load load(Planned planned, SegmentWriter segments, OutcomeMetrics metrics)
      throws IOException {
    Extract extract = planned.extract();
    String source = extract.source();
    LongCounter progress = RowCount.in(getRuntimeContext());
    long read = 0;
    long rejected = 0;
    long leftOut = 0;
    long cutRow = 0;
    FilledColumns columns = new FilledColumns(extract);
    try (ExtractReader reader = extract.open()) {
      reader.skip((long) planned.turn() * BLOCK_ROWS);
      for (ExtractReader.Row row; (row = reader.next()) != null; ) {
        Origin origin = new Origin(planned.feed(), row.number(), planned.loadedAt());
        segments.write(new Entry(extract.kind(), source, origin, planned.feed(), row.outcome()));
        rejected += row.outcome().isFaulty() ? 1 : 0;
        leftOut += row.outcome().isLeftOut() ? 1 : 0;
        cutRow = CutRow.is(row.outcome()) ? row.number() : cutRow;
        columns.count(row.outcome());
        metrics.count(row.outcome());
        progress.add(1);
        if (++read % BLOCK_ROWS == 0) {
          reader.skip((planned.turns() - 1L) * BLOCK_ROWS);
        }
      }
    } catch (InvalidInputException refusal) {
      throw Engine.withoutRetry(refusal);
    }
    return new Load(
        planned.feed(),
        source,
        extract.sheet(),
        extract.kind(),
        planned.content(),
        planned.settings(),
        planned.loadedAt(),
        read,
        rejected,
        leftOut,
        columns.counts(),
        cutRow);
  }

  /** An extract to load, or one turn of several at it, with what its {@link Load} will say. */
  record Planned(
      Extract extract,
      @Nullable FileState state,
      long bytes,
      long feed,
      String content,
      String settings,
      long loadedAt,
      int turn,
      int turns)
      implements Serializable {
    /** A smaller file is read before a second task could help. */
    private static final long LEAST_BYTES_A_TURN = 1 << 20;

    /** With more, splitting the rows would take each task longer than cleansing its own. */
    private static final int MOST_TURNS = 4;

    /** Divided so that no turn is much more than a task's fair share. */
    Stream<Planned> divided(long fairBytes) {
      int count =
          (int)
              Math.max(
                  1,
                  Math.min(
                      MOST_TURNS,
                      Math.round((double) bytes / Math.max(fairBytes, LEAST_BYTES_A_TURN))));
      return IntStream.range(0, count)
          .mapToObj(
              own ->
                  new Planned(
                      extract,
                      state,
                      bytes / count,
                      feed,
                      content,
                      settings,
                      loadedAt,
                      own,
                      count));
    }
  }

  /** One for each extract, with the rows of all its turns. */
  static List<Load> loads(JobExecutionResult job) {
    Map<Long, Load> byFeed = new LinkedHashMap<>();
    for (Load turn : LOADS.from(job)) {
      byFeed.merge(
          turn.feed(),
          turn,
          (a, b) ->
              new Load(
                  a.feed(),
                  a.source(),
                  a.sheet(),
                  a.kind(),
                  a.content(),
                  a.settings(),
                  a.loadedAt(),
                  a.rowsRead() + b.rowsRead(),
                  a.rowsRejected() + b.rowsRejected(),
                  a.rowsLeftOut() + b.rowsLeftOut(),
                  FilledColumns.sum(requireNonNull(a.columns()), requireNonNull(b.columns())),
                  Math.max(a.cutRow(), b.cutRow())));
    }
    return List.copyOf(byFeed.values());
  }
}
