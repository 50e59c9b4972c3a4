package dev.rotable.ingest.flow;

import java.util.HashMap;
import java.util.Map;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.TimestampedCollector;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Merges rows of bounded input that share a slot, in bounded memory, ahead of a shuffle. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class Presum<T> extends AbstractStreamOperator<Change<T>>
    implements OneInputStreamOperator<Change<T>, Change<T>>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  /** Past this many, the sums are sent on, which keeps a task's memory to tens of megabytes. */
  static final int MOST_SLOTS = 100_000;

  /** So many sums stay in the processor's cache. */
  static final int CACHED_SLOTS = 4_000;

  private final Codec<T> codec;
  private final Changelog.Mapping<T, ?> slot;
  private final Changelog.Sum<T> sum;
  private final int mostSlots;
  private transient Map<Object, T> sums;

  Presum(Codec<T> codec, Changelog.Mapping<T, ?> slot, Changelog.Sum<T> sum, int mostSlots) {
    this.mostSlots = mostSlots;
    this.codec = codec;
    this.slot = slot;
    this.sum = sum;
  }

  /** The same for a whole group, which gives each of its slots once. */
  static <T> Rule<T, T> rule(Changelog.Mapping<T, ?> slot, Changelog.Sum<T> sum) {
    return (rows, out) -> {
      Map<Object, T> sums = new HashMap<>();
      rows.forEach(row -> sums.merge(slot.apply(row), row, sum));
      sums.values().forEach(out);
    };
  }

  @Override
  public void open() {
    sums = new HashMap<>();
  }

  @Override
  public void processElement(StreamRecord<Change<T>> element) {
    for (T row : element.getValue().rows()) {
      sums.merge(slot.apply(row), row, sum);
    }
    if (sums.size() >= mostSlots) {
      endInput();
    }
  }

  @Override
  public void endInput() {
    Batch<T> batch = new Batch<>(codec, new TimestampedCollector<>(output));
    sums.values().forEach(batch);
    batch.send();
    sums.clear();
  }
}
