package dev.rotable.ingest.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Rows of bounded input that cross a shuffle together. Flink charges by the record to send, sort
 * and keep, and a parcel pays that once for dozens of rows. All rows of a key go to one bucket,
 * which is small enough to be divided into its groups in memory.
 */
@SuppressWarnings("ArrayRecordComponent") // Parcels are compared only in their packed form.
record Parcel(int bucket, byte[] rows) {

  Key key() {
    return new Key(bucket);
  }

  /** Hands over each group of one bucket, its rows in the order that {@link Change#net} gives. */
  static <T> void unpack(
      List<Parcel> bucket, Codec<T> codec, Key.Of<T> key, Consumer<List<T>> groups) {
    Map<Key, List<Unpacked<T>>> byKey = new LinkedHashMap<>();
    for (Parcel parcel : bucket) {
      Bytes in = new Bytes(parcel.rows);
      while (in.position() < parcel.rows.length) {
        int from = in.position();
        T row = codec.read(in);
        byKey
            .computeIfAbsent(key.apply(row), unused -> new ArrayList<>(4))
            .add(new Unpacked<>(row, parcel.rows, from, in.position()));
      }
    }
    for (List<Unpacked<T>> members : byKey.values()) {
      Collections.sort(members);
      List<T> group = new ArrayList<>(members.size());
      for (Unpacked<T> member : members) {
        group.add(member.row);
      }
      groups.accept(group);
    }
  }

  private record Unpacked<T>(T row, byte[] parcel, int from, int to)
      implements Comparable<Unpacked<T>> {
    @Override
    public int compareTo(Unpacked<T> other) {
      return Arrays.compare(parcel, from, to, other.parcel, other.from, other.to);
    }
  }
}
