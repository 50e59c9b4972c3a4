package dev.rotable.cli.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Reads back the workbooks that the page and {@code export} write. */
final class Workbooks {
  private Workbooks() {}

  static List<Cell> column(Path file, String heading) throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      List<Row> rows = workbook.getFirstSheet().read();
      int index = rows.get(0).stream().map(Cell::getText).toList().indexOf(heading);
      return rows.stream().skip(1).map(row -> row.getCell(index)).toList();
    }
  }

  static String typeAndText(Cell cell) {
    return cell.getType() + " " + cell.getText();
  }
}
