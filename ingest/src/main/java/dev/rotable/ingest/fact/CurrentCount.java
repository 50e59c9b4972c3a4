package dev.rotable.ingest.fact;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.engine.Handover;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.log.LogSnapshot;
import java.io.Serializable;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;

/** How many of a feed's rows are current records: neither repeats nor superseded. */
public record CurrentCount(long feed, long records) implements Serializable {
  private static final Handover<CurrentCount> COUNTS = new Handover<>("current records");

  /** Makes a bounded job count its current records. */
  public static void attach(Changelog<Fact> current) {
    current
        .map(CurrentCount.class, fact -> new CurrentCount(fact.origin().feed(), 1))
        .presum(CurrentCount::feed, (a, b) -> new CurrentCount(a.feed, a.records + b.records))
        .changes()
        .flatMap(new HandOver(), Types.VOID)
        .name("count current records");
  }

  /** The counts of a finished job, by feed. */
  public static Map<Long, Long> from(JobExecutionResult job) {
    return COUNTS.from(job).stream()
        .collect(Collectors.toMap(CurrentCount::feed, CurrentCount::records, Long::sum));
  }

  /** Runs a job that does nothing else. */
  public static Map<Long, Long> of(LogSnapshot log, Engine engine, LongConsumer progress) {
    StreamExecutionEnvironment job = engine.newBoundedJob();
    attach(LogSource.currentRecords(job, log));
    return from(engine.run(job, "Rotable row account", progress));
  }

  private static final class HandOver extends RichFlatMapFunction<Change<CurrentCount>, Void> {
    private static final long serialVersionUID = 1L;

    @Override
    public void flatMap(Change<CurrentCount> count, Collector<Void> none) {
      COUNTS.add(getRuntimeContext(), count.row());
    }
  }
}
