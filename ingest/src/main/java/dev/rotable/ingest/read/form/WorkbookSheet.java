package dev.rotable.ingest.read.form;

import dev.rotable.ingest.cleanse.value.Cell;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook, streamed. */
record WorkbookSheet(Content content, int index, String name, boolean isHidden, MergedRanges merged)
    implements Sheet {
  static final String HIDDEN = "This sheet is hidden, and is read like the others.";

  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  static List<Sheet> all(Content content) throws IOException {
    Map<String, MergedRanges> merged = WorkbookScan.check(content);
    try (ReadableWorkbook workbook = workbook(content)) {
      return workbook
          .getSheets()
          .<Sheet>map(
              sheet ->
                  new WorkbookSheet(
                      content,
                      sheet.getIndex(),
                      sheet.getName(),
                      sheet.getVisibility() != SheetVisibility.VISIBLE,
                      merged.getOrDefault(sheet.getId(), MergedRanges.NONE)))
          .toList();
    }
  }

  private static ReadableWorkbook workbook(Content content) throws IOException {
    try {
      return content.isPlainFile()
          ? new ReadableWorkbook(new File(content.path()), WITH_FORMATS)
          : new ReadableWorkbook(
              new ByteArrayInputStream(content.whole(Limits.heldInMemory(), "Unpack it first")),
              WITH_FORMATS);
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
    ReadableWorkbook workbook = workbook(content);
    try {
      return new SheetRows(workbook, workbook.getSheet(index).orElseThrow().openStream());
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e instanceof RuntimeException unchecked ? unreadable(unchecked) : (IOException) e;
    }
  }

  @Override
  public String member() {
    return content.member();
  }

  @Override
  public String description() {
    return "XLSX workbook";
  }

  @Override
  public List<String> notices() {
    return isHidden ? List.of(HIDDEN) : List.of();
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
      values = new WorkbookCells(workbook.isDate1904());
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
      for (var stored : row) {
        cells.add(values.of(stored));
      }
      return RawRow.ofCells(row.getRowNum(), List.of(), cells);
    }

    @Override
    public void close() throws IOException {
      stream.close();
      workbook.close();
    }
  }
}
