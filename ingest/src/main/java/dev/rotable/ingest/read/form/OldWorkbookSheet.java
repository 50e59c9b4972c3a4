package dev.rotable.ingest.read.form;

import dev.rotable.ingest.cleanse.value.Cell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLS workbook, which is held in memory while it is read. */
record OldWorkbookSheet(
    Content content, int index, String name, boolean isHidden, MergedRanges merged)
    implements Sheet {
  private static final String SAVE_AS = "Save it as XLSX or CSV";

  /** The library's objects take up to ten times the size of the file. */
  private static final int HEAP_SHARE = 16;

  static List<Sheet> all(Content content) throws IOException {
    try (HSSFWorkbook workbook = workbook(content)) {
      return IntStream.range(0, workbook.getNumberOfSheets())
          .<Sheet>mapToObj(
              i ->
                  new OldWorkbookSheet(
                      content,
                      i,
                      workbook.getSheetName(i),
                      workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i),
                      mergedIn(workbook, i)))
          .toList();
    }
  }

  private static MergedRanges mergedIn(HSSFWorkbook workbook, int sheet) {
    return new MergedRanges(
        workbook.getSheetAt(sheet).getMergedRegions().stream()
            .map(
                it ->
                    new MergedRanges.Range(
                        it.getFirstRow() + 1,
                        it.getLastRow() + 1,
                        it.getFirstColumn(),
                        it.getLastColumn()))
            .toList());
  }

  private static HSSFWorkbook workbook(Content content) throws IOException {
    long limit = Math.min(Limits.OLD_WORKBOOK_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    byte[] bytes = content.whole(limit, SAVE_AS);
    try {
      return new HSSFWorkbook(new POIFSFileSystem(new ByteArrayInputStream(bytes)), false);
    } catch (EncryptedDocumentException e) {
      throw new FormException("the workbook is password-protected. " + SAVE_AS + " without one");
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw unreadable();
    }
  }

  private static FormException unreadable() {
    return new FormException(
        "this is a damaged or password-protected workbook, or one from before 1997. " + SAVE_AS);
  }

  @Override
  public Rows open() throws IOException {
    HSSFWorkbook workbook = workbook(content);
    var values = new WorkbookCells(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    Iterator<Row> rows = workbook.getSheetAt(index).rowIterator();
    return new Rows() {
      @Override
      public @Nullable RawRow next() throws IOException {
        while (rows.hasNext()) {
          RawRow row = raw(rows.next(), values);
          if (!row.isBlank()) {
            return row;
          }
        }
        return null;
      }

      @Override
      public void close() throws IOException {
        workbook.close();
      }
    };
  }

  private static RawRow raw(Row row, WorkbookCells values) throws FormException {
    List<Cell> cells = new ArrayList<>();
    try {
      for (int column = 0; column < row.getLastCellNum(); column++) {
        var stored = row.getCell(column);
        cells.add(stored == null ? Cell.EMPTY : cell(stored, values));
      }
    } catch (RuntimeException e) {
      throw unreadable();
    }
    return RawRow.ofCells(row.getRowNum() + 1L, List.of(), cells);
  }

  private static Cell cell(org.apache.poi.ss.usermodel.Cell cell, WorkbookCells values) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING -> Cell.of(cell.getStringCellValue());
      case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
      case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
      case NUMERIC -> {
        CellStyle style = cell.getCellStyle();
        yield values.of(
            BigDecimal.valueOf(cell.getNumericCellValue()),
            style.getDataFormat(),
            style::getDataFormatString);
      }
      default -> Cell.EMPTY;
    };
  }

  @Override
  public String member() {
    return content.member();
  }

  @Override
  public String description() {
    return "XLS workbook";
  }

  @Override
  public List<String> notices() {
    return isHidden ? List.of(WorkbookSheet.HIDDEN) : List.of();
  }
}
