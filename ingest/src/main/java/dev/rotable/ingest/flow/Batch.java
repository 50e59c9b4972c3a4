package dev.rotable.ingest.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.flink.util.Collector;

/**
 * Gathers rows of bounded input, and sends many on as one {@link Change}. Flink then charges once
 * for all of them, and each step works through them while its code is in the processor's cache.
 */
final class Batch<T> implements Consumer<T> {
  /** Few enough that the rows, and what the next steps make of them, stay in that cache too. */
  private static final int MOST_ROWS = 256;

  private final Codec<T> codec;
  private final Collector<Change<T>> out;
  private List<T> rows = new ArrayList<>();

  Batch(Codec<T> codec, Collector<Change<T>> out) {
    this.codec = codec;
    this.out = out;
  }

  @Override
  public void accept(T row) {
    rows.add(row);
    if (rows.size() == MOST_ROWS) {
      send();
    }
  }

  /** Sends what has gathered. Call it after the last row. */
  void send() {
    if (!rows.isEmpty()) {
      out.collect(Change.ofBatch(codec, rows));
      rows = new ArrayList<>();
    }
  }
}
