package dev.rotable.ingest.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * Rows of bounded input that cross a shuffle together: for each, its key and its bytes. Flink
 * charges by the record to send, sort and keep, and a parcel pays that once for dozens of rows. All
 * rows of a key go to one bucket, which is small enough to be sorted into its groups in memory.
 */
@SuppressWarnings("ArrayRecordComponent") // Parcels are compared only in their packed form.
record Parcel(int bucket, byte[] rows) {

  Key key() {
    return new Key(bucket);
  }

  /** Hands over each group of one bucket, in the order that {@link Change#net} would give it. */
  static <T> void unpack(List<Parcel> bucket, Codec<T> codec, Consumer<List<T>> groups) {
    List<Packed> rows = new ArrayList<>();
    for (Parcel parcel : bucket) {
      Bytes in = new Bytes(parcel.rows);
      while (in.position() < parcel.rows.length) {
        long key = in.readNumber();
        int length = (int) in.readNumber();
        rows.add(new Packed(key, parcel.rows, in.position(), in.position() + length));
        in.moveTo(in.position() + length);
      }
    }
    Collections.sort(rows);
    for (int next = 0; next < rows.size(); ) {
      long key = rows.get(next).key;
      List<T> group = new ArrayList<>();
      for (; next < rows.size() && rows.get(next).key == key; next++) {
        group.add(rows.get(next).unpack(codec));
      }
      groups.accept(group);
    }
  }

  private record Packed(long key, byte[] parcel, int from, int to) implements Comparable<Packed> {
    <T> T unpack(Codec<T> codec) {
      Bytes in = new Bytes(parcel);
      in.moveTo(from);
      return codec.read(in);
    }

    @Override
    public int compareTo(Packed other) {
      return key != other.key
          ? Long.compare(key, other.key)
          : Arrays.compare(parcel, from, to, other.parcel, other.from, other.to);
    }
  }
}
