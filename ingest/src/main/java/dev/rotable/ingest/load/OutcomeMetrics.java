package dev.rotable.ingest.load;

import dev.rotable.ingest.cleanse.Outcome;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;

/** The Flink metrics {@code rotable.accepted} and {@code rotable.rejected}. */
public final class OutcomeMetrics {
  private final Counter accepted;
  private final Counter rejected;

  public OutcomeMetrics(RuntimeContext task) {
    MetricGroup group = task.getMetricGroup().addGroup("rotable");
    accepted = group.counter("accepted");
    rejected = group.counter("rejected");
  }

  public void count(Outcome outcome) {
    if (!outcome.isLeftOut()) {
      (outcome.isFaulty() ? rejected : accepted).inc();
    }
  }
}
