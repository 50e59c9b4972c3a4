package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;

  private Path workbook(Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var workbook = new Workbook(out, "test", "1.0")) {
      content.accept(workbook);
    }
    return file;
  }

  static void row(Worksheet sheet, int row, Object... values) {
    for (int column = 0; column < values.length; column++) {
      if (values[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else {
        sheet.value(row, column, (String) values[column]);
      }
    }
  }

  @Test
  void cellsStoredAsNumbersGiveTheRecordsOfTheCleanFile() throws IOException {
    Path file =
        workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("MAFs");
              row(sheet, 0, "January");
              row(
                  sheet,
                  2,
                  "JCN",
                  "NIIN",
                  "CAGE",
                  "Action",
                  "Mal",
                  "Date",
                  "MH",
                  "Parts cost",
                  "Problem");
              row(
                  sheet,
                  3,
                  "AB1005001",
                  1234567,
                  2289,
                  "R",
                  70,
                  "",
                  0.0625,
                  1234.4999999999998,
                  "Gyro “drifts” 2°\nin turns");
              sheet.value(3, 5, LocalDateTime.of(2024, 1, 5, 14, 30));
              sheet.style(3, 5).format("m/d/yy h:mm").set();
              sheet.style(3, 6).format("[h]:mm").set();
              sheet.style(3, 7).format("\"USD\" #,##0.00;[Red]0").set();
              row(sheet, 5, "AB1025002", "LLH123456", "2E624", "C", 799, 45316.25, 2, 80);
            });
    Reading reading = Reading.of(file);

    assertThat(reading.records()).isEqualTo(TextFormsTest.expected());
    assertThat(reading.rows()).extracting(ExtractReader.Row::number).containsExactly(4L, 6L);
    assertThat(reading.extracts().get(0).source()).isEqualTo(file + "[MAFs]");
  }

  @Test
  void everySheetOfRecordsIsReadAndTheOthersAreNamed() throws IOException {
    Reading reading =
        Reading.of(
            workbook(
                book -> {
                  row(book.newWorksheet("Cover"), 0, "Prepared for the wing");
                  book.newWorksheet("Empty");
                  Worksheet flights = book.newWorksheet("Flights");
                  row(flights, 0, "Date", "TFT");
                  row(flights, 1, "2024-01-05", 1.234);
                  Worksheet parts = book.newWorksheet("Parts");
                  row(parts, 0, "Part No", "Price");
                  row(parts, 1, "A-1", 5);
                }));

    assertThat(reading.extracts())
        .extracting(Extract::kind)
        .containsExactly(RecordKind.FLIGHT, RecordKind.CATALOG);
    assertThat(reading.records().get(0).get("flight_hours")).isEqualTo(1.234);
    assertThat(reading.notices())
        .singleElement()
        .asString()
        .startsWith("Sheet \"Cover\" is skipped");
  }

  @Test
  void sheetOfRecordsThatLacksOneColumnRefusesTheWorkbook() throws IOException {
    Path file =
        workbook(
            book -> {
              row(book.newWorksheet("Flights"), 0, "Date", "TFT");
              row(book.newWorksheet("MAFs"), 0, "JCN", "Action", "WUC", "When");
            });

    assertThatThrownBy(() -> Reading.of(file))
        .hasMessageContaining("[MAFs]: looks like maf records, but has no column for received_at");
  }

  @Test
  void partNumbersAreReadAsShownAndDamageIsNoted() throws IOException {
    Reading reading =
        Reading.of(
            workbook(
                book -> {
                  Worksheet sheet = book.newWorksheet("Parts");
                  row(sheet, 0, "Part No", "Price");
                  row(sheet, 1, 9551671234567L);
                  row(sheet, 2, 1234);
                  sheet.style(2, 0).format("0000\\-00").set();
                  row(sheet, 3, 955_167_123_456_789_000L);
                  row(sheet, 4, 45296);
                  sheet.style(4, 0).format("d-mmm").set();
                  sheet.formula(4, 1, "1+1");
                }));

    assertThat(reading.column("part_number"))
        .containsExactly("9551671234567", "0012-34", "9.55167E+17", "2024-01-05 00:00:00");
    assertThat(reading.notes())
        .hasSize(3)
        .endsWith("unit_price is not a number")
        .first()
        .asString()
        .contains("by a spreadsheet");
  }

  @Test
  void workbookThatIsCutShortIsRefused() throws IOException {
    Path file = workbook(book -> row(book.newWorksheet("Parts"), 0, "Part No"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));

    assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("damaged or cut short");
  }

  private Path archive(String piece, int times) throws IOException {
    Path file = folder.resolve("packed.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(piece.repeat(times).getBytes(UTF_8));
    }
    return file;
  }

  /** Rewrites the unpacked size that the archive's directory gives for its last part. */
  private static Path declaring(long size, Path file) throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int entry = zip.limit() - 4;
    while (zip.getInt(entry) != 0x02014B50) {
      entry--;
    }
    return Files.write(file, zip.putInt(entry + 24, (int) size).array());
  }

  @Test
  void workbookPastALimitIsRefusedBeforeItIsParsed() {
    assertThatThrownBy(() -> Reading.of(declaring(3L << 30, archive("<row/>", 1))))
        .hasMessageContaining("unpacks to more than the limit of 2,048 MiB");
    assertThatThrownBy(() -> Reading.of(archive("<row/>", 3_000_000)))
        .hasMessageContaining("the limit of 200 times its size");
    assertThatThrownBy(() -> Reading.of(declaring(100, archive("<row/>", 100_000))))
        .hasMessageContaining("unpacks to more than it declares");
    assertThatThrownBy(() -> Reading.of(archive("x", 5_000_000)))
        .hasMessageContaining("a row or cell is longer than the limit");
  }
}
