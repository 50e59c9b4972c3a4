package dev.rotable.ingest.fact;

import dev.rotable.ingest.engine.RowCount;
import dev.rotable.ingest.engine.Shares;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Mode;
import dev.rotable.ingest.log.LogSnapshot;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Segment;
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
  private final List<List<Segment>> shares;
  private final Set<Long> withdrawnFeeds;

  private LogSource(LogSnapshot log, int tasks) {
    folder = log.folder().toString();
    withdrawnFeeds = log.manifest().withdrawnFeeds();
    shares =
        Shares.of(
            log.manifest().segments().stream().filter(s -> s.table() != LogTable.REJECTED).toList(),
            Segment::rows,
            tasks);
  }

  /** The latest revision of each record. */
  public static Changelog<Fact> currentRecords(StreamExecutionEnvironment job, LogSnapshot log) {
    return LatestRevision.of(revisions(job, log));
  }

  private static Changelog<Revision> revisions(StreamExecutionEnvironment job, LogSnapshot log) {
    LogSource source = new LogSource(log, job.getParallelism());
    return Changelog.of(
        Shares.indexes(job, source.shares, "record log")
            .flatMap(source, ChangeType.forRows(Revision.class))
            .name("read segments"),
        Revision.class,
        Mode.BOUNDED);
  }

  @Override
  public void flatMap(Long share, Collector<Change<Revision>> out) throws IOException {
    LongCounter rows = RowCount.in(getRuntimeContext());
    for (Segment segment : shares.get(share.intValue())) {
      SegmentReader.read(
          Path.of(folder),
          segment,
          logged -> {
            rows.add(1);
            if (!withdrawnFeeds.contains(logged.origin().feed())) {
              out.collect(Change.of(Revision.class, Revision.of(logged), 1));
            }
          });
    }
  }
}
