package dev.rotable.ingest.fact;

import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.engine.Shares;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.SegmentReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

/** Reads a snapshot of the log. */
public final class LogSource extends RichFlatMapFunction<Long, Change<Revision>> {
  private static final long serialVersionUID = 1L;

  private final String folder;
  private final List<List<Rivals>> shares;
  private final Set<Long> withdrawnFeeds;
  private final Deletions deletions;

  private LogSource(LogSnapshot log, int tasks) {
    folder = log.folder().toString();
    withdrawnFeeds = log.manifest().withdrawnFeeds();
    deletions = new Deletions(log);
    List<Rivals> segments =
        Rivals.among(
            log.manifest().segments().stream().filter(s -> s.table().holdsRecords()).toList(),
            log.folder());
    shares = Shares.of(segments, rivals -> rivals.segment().rows(), tasks);
  }

  /** The latest revision of each record. */
  public static Changelog<Fact> currentRecords(StreamExecutionEnvironment job, LogSnapshot log) {
    LogSource source = new LogSource(log, job.getParallelism());
    Changelog<Revision> rows =
        Changelog.of(
            Shares.indexes(job, source.shares, "record log")
                .flatMap(source, ChangeType.forRows(Revision.class))
                .name("read segments"),
            Revision.class,
            Mode.BOUNDED);
    return rows.flatMap(
            Fact.class,
            (row, out) -> {
              if (row.isUnrivalled()) {
                out.accept(row.fact());
              }
            })
        .union(LatestRevision.of(rows.filter(row -> !row.isUnrivalled()), source.deletions));
  }

  @Override
  public void flatMap(Long share, Collector<Change<Revision>> out) throws IOException {
    LongCounter rows = RowCount.in(getRuntimeContext());
    for (Rivals rivals : shares.get(share.intValue())) {
      SegmentReader.read(
          Path.of(folder),
          rivals.segment(),
          rivals.lackIds() || !deletions.isEmpty(),
          (logged, index) -> {
            rows.add(1);
            if (!withdrawnFeeds.contains(logged.origin().feed())) {
              Revision row =
                  rivals.rows().get(index) || deletions.mayWithdraw(logged)
                      ? Revision.of(logged)
                      : Revision.unrivalled(logged);
              out.collect(Change.of(Revision.class, row, 1));
            }
          });
    }
  }
}
