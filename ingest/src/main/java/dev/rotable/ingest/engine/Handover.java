package dev.rotable.ingest.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.accumulators.Accumulator;
import org.apache.flink.api.common.accumulators.ListAccumulator;
import org.apache.flink.api.common.functions.RuntimeContext;

/**
 * A list that the tasks of a bounded job fill and its caller receives, such as the files they
 * wrote. Flink keeps only the attempts that count, so what a failed task left behind is never used.
 */
public record Handover<T extends Serializable>(String name) implements Serializable {

  public void add(RuntimeContext task, T item) {
    Accumulator<T, ArrayList<T>> list = task.getAccumulator(name);
    if (list == null) {
      list = new ListAccumulator<>();
      task.addAccumulator(name, list);
    }
    list.add(item);
  }

  public List<T> from(JobExecutionResult job) {
    List<T> items = job.getAccumulatorResult(name);
    return items == null ? List.of() : items;
  }
}
