package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.DelimitedSheet;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.form.Sheet;
import dev.rotable.ingest.read.internal.FileRule;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet whose header has been found.
 *
 * @param headerRow the row of the header, or 0 where each row names its own cells
 * @param titleRows how many rows above the header hold something
 * @param headers the sheet's own, and then the names of its folders
 * @param rowWidth the usual number of cells in a row, counting empty ones at its end
 * @param folders the values that folders such as {@code site=CV64} give the last of the headers
 * @param roles one for each of its own headers, once the kind of record is known and cells have to
 *     be filled
 */
record Layout(
    Sheet sheet,
    long headerRow,
    int titleRows,
    List<String> headers,
    int rowWidth,
    List<String> folders,
    List<Role> roles)
    implements Serializable {

  Layout(Sheet sheet, long headerRow, int titleRows, List<String> headers, int rowWidth) {
    this(sheet, headerRow, titleRows, headers, rowWidth, List.of(), List.of());
  }

  /** The same, with its cells filled as their columns demand. */
  Layout readAs(ColumnMapping mapping, FileRule rule) {
    return new Layout(
        sheet,
        headerRow,
        titleRows,
        headers,
        rowWidth,
        folders,
        List.copyOf(Role.all(mapping, rule).subList(0, ownHeaders().size())));
  }

  /** The same, with these folders in place of any that it had. */
  Layout inFolders(Map<String, String> valueByName) {
    List<String> all = Stream.concat(ownHeaders().stream(), valueByName.keySet().stream()).toList();
    return new Layout(
        sheet, headerRow, titleRows, all, rowWidth, List.copyOf(valueByName.values()), roles);
  }

  List<String> ownHeaders() {
    return headers.subList(0, headers.size() - folders.size());
  }

  List<String> folderHeaders() {
    return headers.subList(headers.size() - folders.size(), headers.size());
  }

  boolean hasMergedCells() {
    return sheet.merged().reaches(headerRow);
  }

  /** The rows below the header. */
  Rows open() throws IOException {
    Rows rows = new Body(this, sheet.open());
    if (hasMergedCells()) {
      rows = new MergedCells(rows, sheet.merged(), roles.isEmpty() ? null : this);
    }
    if (roles.stream().anyMatch(Role::isFilledDown)) {
      rows = new FillDown(rows, this);
    }
    return folders.isEmpty() ? rows : new FolderRows(rows, this);
  }

  /** The place that messages about this sheet start with. */
  String source(Path file) {
    return name().isEmpty() ? file.toString() : file + "[" + name() + "]";
  }

  /** What tells the sheet from others in its file: its member of an archive, and its own name. */
  String name() {
    boolean hasBoth = !sheet.member().isEmpty() && !sheet.name().isEmpty();
    return sheet.member() + (hasBoth ? "/" : "") + sheet.name();
  }

  /** The delimiter of a text file; otherwise 0. */
  char delimiter() {
    return sheet instanceof DelimitedSheet delimited ? delimited.delimiter() : 0;
  }

  /** A row's cell under one of the headers. */
  Cell cell(RawRow row, String header) {
    return row.cell((row.names().isEmpty() ? headers : row.names()).indexOf(header));
  }

  /** The role of a row's cell. */
  Role role(RawRow row, int index) {
    int header =
        row.names().isEmpty()
            ? index
            : index < row.names().size()
                ? ColumnMapping.indexOf(headers, row.names().get(index))
                : -1;
    return header >= 0 && header < roles.size() ? roles.get(header) : Role.IGNORED;
  }

  /** Whether a row holds no more than text that may have run over from the row above. */
  boolean holdsOnlyRemarks(RawRow row) {
    return IntStream.range(0, row.cells().size())
        .noneMatch(index -> !row.cell(index).isEmpty() && role(row, index).statesFact());
  }

  boolean isTotal(RawRow row) {
    return TotalRow.isTotal(row, index -> role(row, index).holdsNoProse());
  }

  /** The number of the sheet's own headers that a row stands under. */
  int width(RawRow row) {
    return row.names().isEmpty()
        ? headers.size() - folders.size()
        : row.names().size() - row.outer().size();
  }

  /** Why a row's cells cannot be matched to the headers, if they cannot. */
  @Nullable String fault(RawRow row) {
    if (row.fault() != null || delimiter() == 0 || row.extent() <= width(row)) {
      return row.fault();
    }
    return "the row has %s fields and the header has %s".formatted(row.extent(), width(row))
        + ". A value that holds the delimiter needs quotes";
  }

  /** Whether most of a row's cells, and one of its first two, are headers of this sheet. */
  boolean repeatsHeader(RawRow row) {
    if (headerRow == 0 || !(isHeader(row.cell(0)) || isHeader(row.cell(1)))) {
      return false;
    }
    long repeated = row.cells().stream().filter(this::isHeader).distinct().count();
    return repeated * 2 > row.filled() && (repeated > 1 || ownHeaders().size() == 1);
  }

  private boolean isHeader(Cell cell) {
    String text = cell.text();
    for (int i = 0; i < headers.size(); i++) {
      if (headers.get(i).length() == text.length() && headers.get(i).equalsIgnoreCase(text)) {
        return !cell.isEmpty();
      }
    }
    return false;
  }
}
