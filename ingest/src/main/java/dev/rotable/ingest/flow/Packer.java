package dev.rotable.ingest.flow;

import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Packs rows of bounded input into {@link Parcel}s, ahead of a shuffle. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class Packer<T> extends AbstractStreamOperator<Change<Parcel>>
    implements OneInputStreamOperator<Change<T>, Change<Parcel>>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  /** Enough that a bucket of ten million records fits in memory, and that tasks get even shares. */
  private static final int BUCKETS = 512;

  /** With every bucket open, a task holds a few megabytes. */
  private static final int FULL_BYTES = 6 << 10;

  private final Codec<T> codec;
  private final Key.Of<T> key;
  private transient @Nullable Bytes[] open;

  Packer(Codec<T> codec, Key.Of<T> key) {
    this.codec = codec;
    this.key = key;
  }

  @Override
  public void open() {
    open = new Bytes[BUCKETS];
  }

  @Override
  public void processElement(StreamRecord<Change<T>> element) {
    T row = element.getValue().row();
    int bucket = Math.floorMod(key.apply(row).hash(), BUCKETS);
    Bytes parcel = open[bucket];
    if (parcel == null) {
      parcel = new Bytes(new byte[256]);
      open[bucket] = parcel;
    }
    codec.write(row, parcel);
    if (parcel.position() >= FULL_BYTES) {
      send(bucket);
    }
  }

  @Override
  public void endInput() {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      send(bucket);
    }
  }

  private void send(int bucket) {
    Bytes rows = open[bucket];
    if (rows != null && rows.position() > 0) {
      output.collect(
          new StreamRecord<>(Change.of(Parcel.class, new Parcel(bucket, rows.written()), 1)));
      rows.rewind();
    }
  }
}
