package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergedCellsTest {
  @TempDir Path folder;

  /** The second sheet of a workbook, from lines with commas and ranges such as "A2:A4 B2:C2". */
  private Path workbook(String form, String ranges, String text) throws IOException {
    Path file = folder.resolve("book." + form);
    List<CellRangeAddress> merged =
        Stream.of(ranges.split(" ")).map(CellRangeAddress::valueOf).toList();
    List<String[]> rows = text.lines().map(line -> line.split(",", -1)).toList();
    try (OutputStream out = Files.newOutputStream(file)) {
      if (form.equals("xls")) {
        writeOld(rows, merged, out);
      } else {
        write(rows, merged, out);
      }
    }
    return file;
  }

  private static void write(List<String[]> rows, List<CellRangeAddress> merged, OutputStream out)
      throws IOException {
    try (var book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Empty");
      Worksheet sheet = book.newWorksheet("Log");
      for (int row = 0; row < rows.size(); row++) {
        WorkbookTest.row(sheet, row, (Object[]) rows.get(row));
      }
      merged.forEach(
          it ->
              sheet
                  .range(it.getFirstRow(), it.getFirstColumn(), it.getLastRow(), it.getLastColumn())
                  .merge());
    }
  }

  private static void writeOld(List<String[]> rows, List<CellRangeAddress> merged, OutputStream out)
      throws IOException {
    try (var book = new HSSFWorkbook()) {
      var sheet = book.createSheet("Log");
      for (int index = 0; index < rows.size(); index++) {
        var row = sheet.createRow(index);
        for (int column = 0; column < rows.get(index).length; column++) {
          row.createCell(column).setCellValue(rows.get(index)[column]);
        }
      }
      merged.forEach(sheet::addMergedRegionUnsafe);
      book.write(out);
    }
  }

  private Reading read(String ranges, String text) throws IOException {
    return Reading.of(workbook("xlsx", ranges, text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void rangeFillsItsRowsAndNoOthers(String form) throws IOException {
    Reading log =
        Reading.of(
            workbook(
                form,
                "B3:B4 A1:C1 A3:A6",
                """
                Removals
                Reg,P/N,Removal date
                N1,A,2024-01-01
                ,,2024-01-02
                ,,
                ,B,2024-01-03
                ,C,2024-01-04
                """));

    assertThat(log.columns("aircraft", "part_number"))
        .containsExactly("N1 A", "N1 A", "N1 B", "null C");
    assertThat(log.rejections()).isEmpty();
    assertThat(log.extracts().get(0).fingerprint()).contains("+merged");
  }

  @Test
  void mergedTitleChangesNothing() throws IOException {
    Reading log = read("A1:C2", "Aircraft\n\nReg,P/N,Removal date\n,A,2024-01-01");

    assertThat(log.columns("aircraft", "part_number")).containsExactly("null A");
    assertThat(log.extracts().get(0).fingerprint()).doesNotContain("merged");
  }

  @Test
  void headerOfTwoRowsIsReadAsOne() throws IOException {
    Reading log =
        read(
            "A1:A2 B1:B2 C1:D1 E1:F1",
            """
            Reg,Removal date,Part,,S/N,
            ,,Number,Name,Off,On
            N1,2024-01-01,A,Pump,1,2
            """);

    assertThat(
            log.columns(
                "aircraft",
                "part_number",
                "nomenclature",
                "serial_number",
                "installed_serial_number"))
        .containsExactly("N1 A Pump 1 2");
    assertThat(log.rejections()).isEmpty();
  }

  @Test
  void mergedAmountCountsOnceAndIsNoted() throws IOException {
    Reading log =
        read(
            "A2:A3 C2:C3 D2:D3 E2:E3 F2:F3 D4:D5",
            """
            Removal date,P/N,Man hours,Qty,Parts cost,TSI
            2024-01-01,A,6,4,100,900
            ,B,,,100,
            2024-01-02,C,,1,,
            2024-01-02,D,,,,
            """);

    assertThat(log.columns("man_hours", "quantity", "material_cost", "hours_since_install"))
        .containsExactly(
            "6.0 4 100.0 900.0", "0.0 0 0.0 900.0", "null 1 null null", "null 1 null null");
    assertThat(log.notes()).singleElement().asString().contains("It counts once");
  }

  @Test
  void legsThatShareTheirHoursKeepTheirLandings() throws IOException {
    Reading flights = read("A2:A3 B2:B3", "Date,Flight hours,Landings\n2024-01-01,5,1\n,,2");

    assertThat(flights.columns("flight_hours", "cycles")).containsExactly("5.0 1.0", "0.0 2.0");
  }

  @Test
  void rangeAcrossColumnsFillsOnlyThoseOfOneMeaning() throws IOException {
    Reading log =
        read(
            "A2:B2 C2:E2 F2:G2 A3:G3",
            """
            Removal date,Completed,P/N Off,P/N On,S/N Off,Man hours,Parts cost
            2024-01-01,,A,,,3,
            February 2024
            """);

    assertThat(
            log.columns("completed_at", "installed_part_number", "serial_number", "material_cost"))
        .containsExactly("2024-01-01T00:00 A null null");
    assertThat(log.rejections()).singleElement().asString().contains("3: ", "a heading or a note");
  }

  @Test
  void totalWithinARangeStaysATotal() throws IOException {
    Reading log =
        read("A2:A3 B2:B3 C2:C3", "Reg,Removal date,P/N,S/N,Qty\nN1,2024-01-01,A,7,2\n,,,Total,2");

    assertThat(log.rejections()).containsExactly("3: the row is a total, not a record");
  }

  @Test
  void rangeToTheEndOfTheSheetAddsNoRows() throws IOException {
    Reading log =
        Reading.of(
            workbook("xls", "C2:IV65536", "Removal date,P/N,Reg\n2024-01-01,A,N1\n2024-01-02,B"));

    assertThat(log.column("aircraft")).containsExactly("N1", "N1");
    assertThat(log.rows()).hasSize(2);
  }

  @Test
  void narrativeThatRunsOverIsNoSecondRecord() throws IOException {
    Reading log =
        read(
            "A2:A4 B2:B4",
            "Removal date,P/N,Problem,Notes\n2024-01-01,A,Leaks,\n,,at the seal,\n,,,seen twice");

    assertThat(log.records()).hasSize(1);
    assertThat(log.rejections()).hasSize(2).allMatch(reason -> reason.contains("only adds text"));
  }
}
