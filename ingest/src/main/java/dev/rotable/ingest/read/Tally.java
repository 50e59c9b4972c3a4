package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;

/** How many values of a column share a trait, with the first of them to show in a message. */
final class Tally {
  private long count;
  private long row;
  private Cell example = Cell.EMPTY;

  void add(long number, Cell cell) {
    if (count++ == 0) {
      row = number;
      example = cell;
    }
  }

  long count() {
    return count;
  }

  long row() {
    return row;
  }

  Cell example() {
    return example;
  }

  /** Whether the other's values are few enough beside these to be typos. */
  boolean outweighs(Tally other) {
    return count > 0 && count >= other.count * 10;
  }

  /** Whether these are more than strays among so many values. */
  boolean isCommonIn(long values) {
    return count * 10 > values;
  }
}
