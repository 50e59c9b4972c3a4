package dev.rotable.ingest.flow;

import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.metrics.Counter;
import org.apache.flink.util.Collector;

/** Passes changes on, and counts the rows that pass a test: up as they join, down as they leave. */
final class Meter<T> extends RichFlatMapFunction<Change<T>, Change<T>> {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final Changelog.Mapping<T, Boolean> test;

  @SuppressWarnings("NullAway.Init") // Flink calls open first.
  private transient Counter counter;

  Meter(String name, Changelog.Mapping<T, Boolean> test) {
    this.name = name;
    this.test = test;
  }

  @Override
  public void open(OpenContext context) {
    counter = getRuntimeContext().getMetricGroup().addGroup("rotable").counter(name);
  }

  @Override
  public void flatMap(Change<T> change, Collector<Change<T>> out) {
    if (!change.isEndOfGroup()) {
      for (T row : change.rows()) {
        counter.inc(test.apply(row) ? change.weight() : 0);
      }
    }
    out.collect(change);
  }
}
