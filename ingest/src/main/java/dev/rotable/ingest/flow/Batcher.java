package dev.rotable.ingest.flow;

import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.TimestampedCollector;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Puts the rows of a bounded source into {@link Batch}es. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class Batcher<T> extends AbstractStreamOperator<Change<T>>
    implements OneInputStreamOperator<Change<T>, Change<T>>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  private final Codec<T> codec;
  private transient Batch<T> batch;

  Batcher(Codec<T> codec) {
    this.codec = codec;
  }

  @Override
  public void open() {
    batch = new Batch<>(codec, new TimestampedCollector<>(output));
  }

  @Override
  public void processElement(StreamRecord<Change<T>> element) {
    batch.accept(element.getValue().row());
  }

  @Override
  public void endInput() {
    batch.send();
  }
}
