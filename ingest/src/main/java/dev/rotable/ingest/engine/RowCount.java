package dev.rotable.ingest.engine;

import java.util.Map;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.RuntimeContext;

/** The count of rows that a job's sources have read, which is shown as its progress. */
public final class RowCount {
  private static final String NAME = "rows";

  private RowCount() {}

  public static LongCounter in(RuntimeContext task) {
    return task.getLongCounter(NAME);
  }

  static long among(Map<String, Object> accumulators) {
    return (Long) accumulators.getOrDefault(NAME, 0L);
  }
}
