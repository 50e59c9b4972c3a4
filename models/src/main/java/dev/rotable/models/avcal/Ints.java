package dev.rotable.models.avcal;

import java.util.Arrays;

/** A list of ints that keeps its storage when cleared, so that replications allocate nothing. */
final class Ints {
  private int[] values = new int[4];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  void raise(int index, int atLeast) {
    values[index] = Math.max(values[index], atLeast);
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void copyFrom(Ints other) {
    if (values.length < other.size) {
      values = new int[other.values.length];
    }
    System.arraycopy(other.values, 0, values, 0, other.size);
    size = other.size;
  }
}
