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
  private static final int BUCKETS = 512;
  private static final int FULL_BYTES = 6 << 10;

  private final Codec<T> codec;
  private final Key.Of<T> key;
  private transient @Nullable Bytes[] open;
  private transient Bytes packed;

  Packer(Codec<T> codec, Key.Of<T> key) {
    this.codec = codec;
    this.key = key;
  }

  @Override
  public void open() {
    open = new Bytes[BUCKETS];
    packed = new Bytes(new byte[256]);
  }

  @Override
  public void processElement(StreamRecord<Change<T>> element) {
    T row = element.getValue().row();
    long hash = key.apply(row).hash();
    int bucket = Math.floorMod(hash, BUCKETS);
    Bytes parcel = open[bucket];
    if (parcel == null) {
      parcel = new Bytes(new byte[256]);
      open[bucket] = parcel;
    }
    packed.moveTo(0);
    codec.write(row, packed);
    parcel.writeNumber(hash);
    parcel.writeArray(packed);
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
      rows.moveTo(0);
    }
  }
}
