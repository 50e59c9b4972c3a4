package dev.rotable.ingest.engine;

import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.core.execution.JobClient;

/** The count of rows that a job's sources have read, which is shown as its progress. */
public final class RowCount {
  private static final String NAME = "rows";

  private RowCount() {}

  public static LongCounter in(RuntimeContext task) {
    return task.getLongCounter(NAME);
  }

  /** Zero if the job does not answer at once. */
  static long soFar(JobClient job) {
    return job.getAccumulators()
        .thenApply(all -> (Long) all.getOrDefault(NAME, 0L))
        .exceptionally(unavailable -> 0L)
        .completeOnTimeout(0L, 1, TimeUnit.SECONDS)
        .join();
  }
}
