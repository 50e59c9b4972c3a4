package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.MergedRanges;
import dev.rotable.ingest.read.form.MergedRanges.Range;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the value of each merged range to the rows that it covers. A row with nothing of its own
 * stays blank, so the size of a range costs nothing. Only ranges that start in these rows count.
 */
final class MergedCells implements Rows {
  private static final Cell ZERO = Cell.number("0");

  /** Fewer columns than this may be merged for a long value. */
  private static final int NARROWEST_HEADING = 3;

  private final Rows rows;
  private final MergedRanges ranges;
  private final @Nullable Layout layout;
  private final List<Merged> open = new ArrayList<>();
  private int nextRange;

  private record Merged(Range range, Cell value) {}

  /**
   * Fills some rows of a sheet.
   *
   * @param layout null while the columns have no meaning: only text is then filled, and only down
   */
  MergedCells(Rows rows, MergedRanges ranges, @Nullable Layout layout) {
    this.rows = rows;
    this.ranges = ranges;
    this.layout = layout;
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    RawRow row = rows.next();
    if (row == null || row.fault() != null) {
      return row;
    }
    open.removeIf(merged -> merged.range.lastRow() < row.number());
    openRangesOf(row);
    if (open.isEmpty() || (layout != null && layout.isTotal(row))) {
      return row;
    }
    if (layout != null && isHeading(row, layout.width(row))) {
      return row.faulted(
          "the row is one cell merged across the table: a heading or a note, not a record");
    }
    if (layout != null
        && open.get(0).range.firstRow() < row.number()
        && layout.holdsOnlyRemarks(row)) {
      return row.faulted(
          "the row only adds text to the merged record above, and is no record of its own");
    }
    RawRow filled = row;
    List<Cell> cells = new ArrayList<>(row.cells());
    for (Merged merged : open) {
      String doubt = fill(merged, row, cells);
      filled = doubt == null ? filled : filled.doubted(doubt);
    }
    return filled.withCells(cells);
  }

  /** Ranges that overlap are damage, and the first holds. */
  private void openRangesOf(RawRow row) {
    var covered = new BitSet();
    open.forEach(it -> covered.set(it.range.firstColumn(), it.range.lastColumn() + 1));
    for (;
        nextRange < ranges.size() && ranges.get(nextRange).firstRow() <= row.number();
        nextRange++) {
      Range range = ranges.get(nextRange);
      int first = range.firstColumn();
      if (range.firstRow() == row.number()
          && first <= range.lastColumn()
          && !row.cell(first).isEmpty()
          && !covered.get(first)) {
        open.add(new Merged(range, row.cell(first)));
        covered.set(first, range.lastColumn() + 1);
      }
    }
  }

  private boolean isHeading(RawRow row, int width) {
    Range last = open.get(open.size() - 1).range;
    int columns = last.lastColumn() - last.firstColumn() + 1;
    return last.firstRow() == row.number()
        && row.filled() == 1
        && columns >= NARROWEST_HEADING
        && columns * 2 > width;
  }

  /** Fills the cells of one range, and says what is doubtful about that. */
  private @Nullable String fill(Merged merged, RawRow row, List<Cell> cells) {
    int first = merged.range.firstColumn();
    Cell value = merged.value;
    if (layout == null) {
      put(value.isNumber() ? Cell.EMPTY : value, first, cells);
      return null;
    }
    Role role = layout.role(row, first);
    // One unit cannot be shared among rows, so there each row has one.
    boolean isEach = role.column().equals("quantity") && value.text().equals("1");
    if (role.sort() == Role.Sort.AMOUNT
        && !isEach
        && !value.isAbsent()
        && row.number() > merged.range.firstRow()) {
      // Some programs keep a copy of the value in the cells that a range hides.
      RawRow.put(cells, first, ZERO);
      return "shares a merged %s with the row above. It counts once, in the first row, and as 0 here"
          .formatted(role.column());
    }
    put(value, first, cells);
    int last = Math.min(merged.range.lastColumn(), layout.width(row) - 1);
    for (int index = first + 1; index <= last; index++) {
      if (role.canShareWith(layout.role(row, index))) {
        put(value, index, cells);
      }
    }
    return null;
  }

  private static void put(Cell value, int index, List<Cell> cells) {
    if (index >= cells.size() || cells.get(index).isEmpty()) {
      RawRow.put(cells, index, value);
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
