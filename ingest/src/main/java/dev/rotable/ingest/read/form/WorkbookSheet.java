package dev.rotable.ingest.read.form;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.cleanse.value.Cell;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook, streamed. */
record WorkbookSheet(String path, int index, String name, boolean isHidden) implements Sheet {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  static List<Sheet> all(String path) throws IOException {
    WorkbookScan.check(path);
    try (ReadableWorkbook workbook = workbook(path)) {
      return workbook
          .getSheets()
          .<Sheet>map(
              sheet ->
                  new WorkbookSheet(
                      path,
                      sheet.getIndex(),
                      sheet.getName(),
                      sheet.getVisibility() != SheetVisibility.VISIBLE))
          .toList();
    }
  }

  private static ReadableWorkbook workbook(String path) throws IOException {
    try {
      return new ReadableWorkbook(new File(path), WITH_FORMATS);
    } catch (RuntimeException e) {
      throw unreadable(e);
    }
  }

  private static FormException unreadable(RuntimeException cause) {
    String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new FormException(
        "the workbook cannot be read (" + detail + "). Save it again as XLSX or CSV");
  }

  @Override
  public Rows open() throws IOException {
    ReadableWorkbook workbook = workbook(path);
    try {
      return new SheetRows(workbook, workbook.getSheet(index).orElseThrow().openStream());
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e instanceof RuntimeException unchecked ? unreadable(unchecked) : (IOException) e;
    }
  }

  @Override
  public String description() {
    return "XLSX workbook";
  }

  @Override
  public List<String> notices() {
    return isHidden ? List.of("This sheet is hidden, and is read like the others.") : List.of();
  }

  private static final class SheetRows implements Rows {
    private final ReadableWorkbook workbook;
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final WorkbookCells values;

    SheetRows(ReadableWorkbook workbook, Stream<Row> stream) {
      this.workbook = workbook;
      this.stream = stream;
      rows = stream.iterator();
      values = new WorkbookCells(workbook);
    }

    @Override
    public @Nullable RawRow next() throws IOException {
      try {
        while (rows.hasNext()) {
          RawRow row = raw(rows.next());
          if (!row.isBlank()) {
            return row;
          }
        }
        return null;
      } catch (RuntimeException e) {
        throw unreadable(e);
      } catch (OutOfMemoryError e) {
        // The parser makes room for every column up to the address that a cell claims.
        throw new FormException("a row of the workbook does not fit in memory. Save it as CSV");
      }
    }

    private RawRow raw(Row row) throws FormException {
      if (row.getCellCount() > Limits.COLUMNS) {
        throw new FormException(row.getRowNum(), Limits.TOO_MANY_COLUMNS);
      }
      List<Cell> cells = new ArrayList<>(row.getCellCount());
      long chars = 0;
      for (var stored : row) {
        Cell cell = values.of(stored);
        cells.add(cell);
        chars += cell.text().length();
      }
      if (chars > Limits.ROW_CHARS) {
        throw new FormException(row.getRowNum(), Limits.ROW_TOO_LONG);
      }
      return RawRow.of(
          row.getRowNum(),
          List.of(),
          cells,
          () -> cells.stream().map(SheetRows::asCsv).collect(joining(",")));
    }

    private static String asCsv(Cell cell) {
      String text = cell.text();
      boolean needsQuotes = text.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n');
      return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    @Override
    public void close() throws IOException {
      stream.close();
      workbook.close();
    }
  }
}
