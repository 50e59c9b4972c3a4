package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the setting {@code fill_down}. A blank under one of its headers takes the value above. A
 * line that is blank under all of them continues its parent, and also takes what describes that.
 */
final class FillDown implements Rows {
  private final Rows rows;
  private final Layout layout;
  private final List<Role> roles;
  private final boolean fillsNumber;
  private final boolean fillsDate;
  private final boolean fillsJob;

  /** By the index of a header: the last value if it is filled down, and else the parent's. */
  private final Cell[] above;

  /** The names of the last row, and where each header stands among them. */
  private List<String> names = List.of();

  private int[] places;

  FillDown(Rows rows, Layout layout) {
    this.rows = rows;
    this.layout = layout;
    roles = layout.roles();
    fillsNumber =
        roles.stream().anyMatch(role -> role.isFilledDown() && role.sort() == Role.Sort.NUMBER);
    fillsDate =
        roles.stream().anyMatch(role -> role.isFilledDown() && role.sort() == Role.Sort.DATE);
    fillsJob = roles.stream().anyMatch(role -> role.isFilledDown() && role.describesJob());
    above = new Cell[roles.size()];
    Arrays.fill(above, Cell.EMPTY);
    places = IntStream.range(0, roles.size()).toArray();
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    RawRow row = rows.next();
    if (row == null) {
      return null;
    }
    if (layout.fault(row) != null || layout.isTotal(row)) {
      // A row that cannot be read may have been the next parent.
      Arrays.fill(above, Cell.EMPTY);
      return row;
    }
    if (!row.names().equals(names)) {
      names = row.names();
      Arrays.setAll(
          places, i -> names.isEmpty() ? i : ColumnMapping.indexOf(names, layout.headers().get(i)));
    }
    boolean continuesParent = continuesParent(row);
    if (continuesParent && !fillsNumber && !fillsDate && layout.holdsOnlyRemarks(row)) {
      // With its parent's date and no number to tie the two, it would pass for a second event.
      return row;
    }
    RawRow filled = filled(row, continuesParent);
    return isLabel(row) ? row : filled;
  }

  /** A group's name on a line of its own, or a footer, is a value to fill down but no record. */
  private boolean isLabel(RawRow row) {
    return row.filled() == 1
        && IntStream.range(0, places.length)
            .anyMatch(
                i ->
                    !row.cell(places[i]).isEmpty()
                        && roles.get(i).isFilledDown()
                        && roles.get(i).describesJob()
                        && roles.get(i).sort() != Role.Sort.DATE);
  }

  /**
   * A line may name its own part. Where only the asset is filled down, a row with a number or a
   * date of its own is a new job.
   */
  private boolean continuesParent(RawRow row) {
    for (int i = 0; i < places.length; i++) {
      Role role = roles.get(i);
      Cell cell = row.cell(places[i]);
      boolean startsJob =
          switch (role.sort()) {
            case NUMBER -> !cell.equals(above[i]);
            case DATE -> !fillsNumber;
            default -> false;
          };
      if (!cell.isEmpty() && (role.isFilledDown() ? role.describesJob() || !fillsJob : startsJob)) {
        return false;
      }
    }
    return true;
  }

  private RawRow filled(RawRow row, boolean continuesParent) {
    List<Cell> cells = new ArrayList<>(row.cells());
    List<String> allNames = names;
    for (int i = 0; i < places.length; i++) {
      Role role = roles.get(i);
      Cell own = row.cell(places[i]);
      boolean isTaken = role.isFilledDown() || (continuesParent && role.describesJob());
      if (own.isEmpty() && isTaken && !above[i].isEmpty()) {
        if (places[i] >= 0) {
          RawRow.put(cells, places[i], above[i]);
        } else {
          // A JSON object may leave out a key that is blank.
          RawRow.put(cells, allNames.size(), above[i]);
          allNames = Stream.concat(allNames.stream(), Stream.of(layout.headers().get(i))).toList();
        }
      } else if (!continuesParent || role.isFilledDown()) {
        above[i] = own;
      }
    }
    return row.withCells(cells).named(allNames);
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
