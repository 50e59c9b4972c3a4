package dev.rotable.ingest.flow;

import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.util.Collector;

/** Derives rows from each row alone. They join or leave as it does. */
record Expand<T, O>(Mode mode, Codec<O> results, Changelog.Expansion<T, O> expansion)
    implements FlatMapFunction<Change<T>, Change<O>> {

  @Override
  public void flatMap(Change<T> change, Collector<Change<O>> out) {
    if (mode.isBounded()) {
      Batch<O> batch = new Batch<>(results, out);
      for (T row : change.rows()) {
        expansion.accept(row, batch);
      }
      batch.send();
    } else if (change.isEndOfGroup()) {
      out.collect(Change.endOfGroup(results));
    } else {
      expansion.accept(change.row(), row -> out.collect(Change.of(results, row, change.weight())));
    }
  }
}
