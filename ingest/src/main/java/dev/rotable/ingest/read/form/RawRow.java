package dev.rotable.ingest.read.form;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.value.Cell;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A row before anything is known of its meaning.
 *
 * @param number the line on which it starts, or its place in a sheet or Avro file, from 1
 * @param names the name of each cell, in forms whose rows name their own; otherwise empty
 * @param raw the row as text
 * @param fault why the cells cannot be trusted
 * @param doubt something odd about a row that is still usable
 * @param outerFrom the index from which {@code outer} stands in place of the row's own cells
 * @param outer values that come from outside the file
 */
public record RawRow(
    long number,
    List<String> names,
    List<Cell> cells,
    Supplier<String> raw,
    @Nullable String fault,
    @Nullable String doubt,
    int outerFrom,
    List<Cell> outer) {

  /** One with nothing from outside its file. */
  public RawRow(
      long number,
      List<String> names,
      List<Cell> cells,
      Supplier<String> raw,
      @Nullable String fault,
      @Nullable String doubt) {
    this(number, names, cells, raw, fault, doubt, Integer.MAX_VALUE, List.of());
  }

  static RawRow of(long number, List<String> names, List<Cell> cells, Supplier<String> raw) {
    for (Cell cell : cells) {
      if (cell.text().length() > Limits.FIELD_CHARS) {
        return faulty(number, raw.get(), Limits.FIELD_TOO_LONG);
      }
    }
    return new RawRow(number, names, cells, raw, null, null);
  }

  /** A row of a form that has no text of its own, whose raw text is therefore CSV. */
  static RawRow ofCells(long number, List<String> names, List<Cell> cells) throws FormException {
    long chars = 0;
    for (Cell cell : cells) {
      chars += cell.text().length();
    }
    if (chars > Limits.ROW_CHARS) {
      throw new FormException(number, Limits.ROW_TOO_LONG);
    }
    return of(number, names, cells, () -> cells.stream().map(RawRow::asCsv).collect(joining(",")));
  }

  private static String asCsv(Cell cell) {
    String text = cell.text();
    boolean needsQuotes = text.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n');
    return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  static RawRow faulty(long number, String raw, String fault) {
    return new RawRow(number, List.of(), List.of(), () -> raw, fault, null);
  }

  public RawRow named(List<String> headers) {
    return new RawRow(number, headers, cells, raw, fault, doubt, outerFrom, outer);
  }

  public RawRow faulted(String reason) {
    return new RawRow(number, names, cells, raw, reason, doubt, outerFrom, outer);
  }

  /** The row with other cells, and the text that it was read with. */
  public RawRow withCells(List<Cell> others) {
    return new RawRow(number, names, others, raw, fault, doubt, outerFrom, outer);
  }

  /** The row with values after its last header. They do not count among its fields. */
  public RawRow followedBy(int width, List<Cell> values) {
    return new RawRow(number, names, cells, raw, fault, doubt, width, values);
  }

  /** Sets a cell in a row's list of them, which may end before it. */
  public static void put(List<Cell> cells, int index, Cell value) {
    while (cells.size() <= index) {
      cells.add(Cell.EMPTY);
    }
    cells.set(index, value);
  }

  public RawRow doubted(String reason) {
    return new RawRow(number, names, cells, raw, fault, reason, outerFrom, outer);
  }

  /** The cell at an index, empty if the row has none there. */
  public Cell cell(int index) {
    if (index >= outerFrom) {
      return index - outerFrom < outer.size() ? outer.get(index - outerFrom) : Cell.EMPTY;
    }
    return index >= 0 && index < cells.size() ? cells.get(index) : Cell.EMPTY;
  }

  /** The number of cells up to the last that holds something. */
  public int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** The number of cells that hold something. */
  public int filled() {
    int filled = 0;
    for (Cell cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
    }
    return filled;
  }

  public List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }

  boolean isBlank() {
    return fault == null && extent() == 0;
  }
}
