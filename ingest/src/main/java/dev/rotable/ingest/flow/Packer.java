package dev.rotable.ingest.flow;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** Packs rows of bounded input into {@link Parcel}s, ahead of a shuffle. */
@SuppressWarnings("NullAway.Init") // Flink calls open first.
final class Packer<T> extends AbstractStreamOperator<Change<Parcel>>
    implements OneInputStreamOperator<Change<T>, Change<Parcel>>, BoundedOneInput {
  private static final long serialVersionUID = 1L;

  /** Enough that a bucket of ten million records fits in memory, and that tasks get even shares. */
  private static final int BUCKETS = 512;

  /** Rows gather in one array up to this size, and are then dealt out to their buckets. */
  private static final int FULL_BYTES = 2 << 20;

  private final Codec<T> codec;
  private final Key.Of<T> key;
  private transient Bytes rows;
  private transient int[] sizes;

  Packer(Codec<T> codec, Key.Of<T> key) {
    this.codec = codec;
    this.key = key;
  }

  @Override
  public void open() {
    rows = new Bytes(new byte[256]);
    sizes = new int[BUCKETS];
  }

  @Override
  public void processElement(StreamRecord<Change<T>> element) {
    for (T row : element.getValue().rows()) {
      int start = rows.position();
      int hash = (int) key.apply(row).hash();
      Parcel.write(hash, row, codec, rows);
      sizes[Math.floorMod(hash, BUCKETS)] += rows.position() - start;
      if (rows.position() >= FULL_BYTES) {
        endInput();
      }
    }
  }

  @Override
  @SuppressWarnings("ByteBufferBackingArray") // Each is allocated here, so starts at zero.
  public void endInput() {
    ByteBuffer[] parcels = new ByteBuffer[BUCKETS];
    Arrays.setAll(parcels, bucket -> ByteBuffer.allocate(sizes[bucket]));
    Parcel.forEach(
        rows.array(),
        rows.position(),
        row -> row.copyTo(parcels[Math.floorMod(row.hash(), BUCKETS)]));
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      if (sizes[bucket] > 0) {
        Parcel parcel = new Parcel(bucket, parcels[bucket].array());
        output.collect(new StreamRecord<>(Change.of(Parcel.class, parcel, 1)));
      }
    }
    Arrays.fill(sizes, 0);
    rows.rewind();
  }
}
