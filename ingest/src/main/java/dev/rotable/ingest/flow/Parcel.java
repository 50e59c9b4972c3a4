package dev.rotable.ingest.flow;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * Rows of bounded input that cross a shuffle together. Flink charges by the record to send, sort
 * and keep, and a parcel pays that once for dozens of rows. All rows of a key go to one bucket,
 * which is small enough to be divided into its groups in memory.
 */
@SuppressWarnings("ArrayRecordComponent") // Parcels are compared only in their packed form.
record Parcel(int bucket, byte[] rows) {

  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  Key key() {
    return new Key(bucket);
  }

  /** A row is laid out as the hash of its key, its length, and its bytes. */
  static <T> void write(int hash, T row, Codec<T> codec, Bytes out) {
    int start = out.skip(HEADER_BYTES);
    codec.write(row, out);
    Packed.INT.set(out.array(), start, hash);
    Packed.INT.set(out.array(), start + Integer.BYTES, out.position() - start - HEADER_BYTES);
  }

  static void forEach(byte[] rows, int length, Consumer<Packed> out) {
    for (int start = 0; start < length; ) {
      int from = start + HEADER_BYTES;
      int to = from + (int) Packed.INT.get(rows, start + Integer.BYTES);
      out.accept(new Packed((int) Packed.INT.get(rows, start), rows, from, to));
      start = to;
    }
  }

  /**
   * Hands over each group of one bucket, its rows in the order that {@link Change#net} gives. Rows
   * are sorted as bytes and unpacked last, so that a group lies together in memory.
   */
  static <T> void unpack(
      List<Parcel> bucket, Codec<T> codec, Key.Of<T> key, Consumer<List<T>> groups) {
    List<Packed> rows = new ArrayList<>();
    bucket.forEach(parcel -> forEach(parcel.rows, parcel.rows.length, rows::add));
    Collections.sort(rows);
    Bytes in = new Bytes(new byte[0]);
    for (int next = 0; next < rows.size(); ) {
      List<T> alike = new ArrayList<>(4);
      for (int hash = rows.get(next).hash; next < rows.size() && rows.get(next).hash == hash; ) {
        Packed row = rows.get(next++);
        alike.add(codec.read(in.at(row.parcel, row.from)));
      }
      ByKey.groups(alike, key).forEach(groups);
    }
  }

  /** Where a row's bytes are. */
  record Packed(int hash, byte[] parcel, int from, int to) implements Comparable<Packed> {
    private static final VarHandle INT =
        MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    void copyTo(ByteBuffer out) {
      out.put(parcel, from - HEADER_BYTES, to - from + HEADER_BYTES);
    }

    @Override
    public int compareTo(Packed other) {
      return hash != other.hash
          ? Integer.compare(hash, other.hash)
          : Arrays.compare(parcel, from, to, other.parcel, other.from, other.to);
    }
  }
}
