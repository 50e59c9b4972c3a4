package dev.rotable.ingest.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that joins a changelog (positive weight) or leaves it (negative weight). It holds the row,
 * its bytes or both, and makes the other on demand.
 */
public final class Change<T> {
  private static final byte[] NO_BYTES = {};

  /** In place of a weight, this marks a {@link Batch}, whose rows each join once. */
  private static final int BATCH = Integer.MIN_VALUE;

  private final Codec<T> codec;
  private final @Nullable T row;
  private final int weight;
  private final long key;
  private byte @Nullable [] bytes;
  private @Nullable List<T> batch;

  private Change(Codec<T> codec, @Nullable T row, byte @Nullable [] bytes, int weight, long key) {
    this.codec = codec;
    this.row = row;
    this.bytes = bytes;
    this.weight = weight;
    this.key = key;
  }

  public static <T> Change<T> of(Class<T> type, T row, int weight) {
    return of(Codec.of(type), row, weight);
  }

  static <T> Change<T> of(Codec<T> codec, T row, int weight) {
    return new Change<>(codec, row, null, weight, 0);
  }

  static <T> Change<T> ofBatch(Codec<T> codec, List<T> rows) {
    Change<T> change = new Change<>(codec, null, null, BATCH, 0);
    change.batch = rows;
    return change;
  }

  static <T> Change<T> packed(Codec<T> codec, byte[] bytes, int weight, long key) {
    return new Change<>(codec, null, bytes, weight, key);
  }

  /**
   * A change without a row, which says that one group's changes are all there and may be acted on.
   */
  static <T> Change<T> endOfGroup(Codec<T> codec) {
    return packed(codec, NO_BYTES, 0, 0);
  }

  public T row() {
    return row != null ? row : codec.decode(requireNonNull(bytes));
  }

  public int weight() {
    return weight == BATCH ? 1 : weight;
  }

  /** As it is serialized: the weight, or the mark of a batch. */
  int mark() {
    return weight;
  }

  /** The rows of a change of bounded input, which may be a batch. */
  List<T> rows() {
    if (weight != BATCH) {
      return List.of(row());
    }
    return batch != null ? batch : codec.decodeAll(requireNonNull(bytes));
  }

  boolean isEndOfGroup() {
    return weight == 0;
  }

  long key() {
    return key;
  }

  byte[] bytes() {
    if (bytes == null) {
      bytes = batch != null ? codec.encodeAll(batch) : codec.encode(requireNonNull(row));
    }
    return bytes;
  }

  /** The same row, packed, with another weight and key. */
  Change<T> with(int newWeight, long newKey) {
    return packed(codec, bytes(), newWeight, newKey);
  }

  /** Sums the weights of equal rows and drops those that cancel. The order is that of the bytes. */
  static <T> List<Change<T>> net(List<Change<T>> changes) {
    changes.sort((a, b) -> Arrays.compare(a.bytes(), b.bytes()));
    List<Change<T>> net = new ArrayList<>(changes.size());
    for (int next = 0; next < changes.size(); ) {
      Change<T> first = changes.get(next++);
      int weight = first.weight;
      while (next < changes.size() && Arrays.equals(first.bytes(), changes.get(next).bytes())) {
        weight += changes.get(next++).weight;
      }
      if (weight != 0) {
        net.add(weight == first.weight ? first : first.with(weight, first.key));
      }
    }
    return net;
  }
}
