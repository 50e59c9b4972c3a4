package dev.rotable.ingest.read.form;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The merged ranges of a sheet, in the order of their first rows. Rows count from 1, columns from
 * 0.
 */
public final class MergedRanges implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final MergedRanges NONE = new MergedRanges(List.of());

  private static final int BOUNDS = 4;

  /** A sheet may have a few for every row, and goes to every task that reads it. */
  private final int[] bounds;

  /** Its value is in the first column of its first row. */
  public record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

  MergedRanges(List<Range> ranges) {
    bounds =
        ranges.stream()
            .sorted(Comparator.comparingInt(Range::firstRow).thenComparingInt(Range::firstColumn))
            .flatMapToInt(
                it -> IntStream.of(it.firstRow, it.lastRow, it.firstColumn, it.lastColumn))
            .toArray();
  }

  public int size() {
    return bounds.length / BOUNDS;
  }

  public Range get(int index) {
    int at = index * BOUNDS;
    return new Range(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3]);
  }

  /** Whether a range covers both of two rows. */
  public boolean joins(long upper, long lower) {
    return IntStream.range(0, size())
        .mapToObj(this::get)
        .takeWhile(range -> range.firstRow <= upper)
        .anyMatch(range -> range.lastRow >= lower);
  }

  /** Whether a range covers this row or a later one. */
  public boolean reaches(long row) {
    return IntStream.range(0, size()).anyMatch(index -> get(index).lastRow >= row);
  }
}
