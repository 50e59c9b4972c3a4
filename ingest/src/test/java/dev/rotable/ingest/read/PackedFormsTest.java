package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** XLS, zip archives and JSON arrays, and how far anything may unpack. */
class PackedFormsTest {
  private static final String FLIGHTS = "date,hours\n2024-01-05 12:00,1.5\n";

  @TempDir Path folder;

  private byte[] oldWorkbook() throws IOException {
    try (var book = new HSSFWorkbook()) {
      var sheet = book.createSheet("Flights");
      var header = sheet.createRow(0);
      header.createCell(0).setCellValue("date");
      header.createCell(1).setCellValue("hours");
      var date = sheet.createRow(1).createCell(0);
      date.setCellValue(LocalDateTime.of(2024, 1, 5, 12, 0));
      date.setCellStyle(book.createCellStyle());
      date.getCellStyle().setDataFormat(book.createDataFormat().getFormat("m/d/yy h:mm"));
      sheet.getRow(1).createCell(1).setCellValue(1.5);
      book.write(folder.resolve("old.xls").toFile());
    }
    return Files.readAllBytes(folder.resolve("old.xls"));
  }

  private Path zip(Object... namesAndContents) throws IOException {
    Path file = folder.resolve("export.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < namesAndContents.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
        Object content = namesAndContents[i + 1];
        zip.write(content instanceof String text ? text.getBytes(UTF_8) : (byte[]) content);
      }
    }
    return file;
  }

  @Test
  void everyFormInAnArchiveGivesTheRecordOfThePlainFile() throws IOException {
    Object plain = Reading.ofText(folder, FLIGHTS).records().get(0);
    Reading archive =
        Reading.of(
            zip(
                "a/flights.csv",
                FLIGHTS,
                "b.json",
                "[{\"date\": \"2024-01-05T12:00\",\n \"hours\": 1.5}]",
                "c.xls",
                oldWorkbook(),
                "README.txt",
                "Exported on Friday"));
    assertThat(archive.records().toArray()).containsExactly(plain, plain, plain);
    assertThat(archive.extracts())
        .extracting(Extract::sheet)
        .containsExactly("a/flights.csv", "b.json", "c.xls/Flights");
  }

  @Test
  void elementThatIsNoObjectIsRejectedAndAnArrayCutShortIsRefused() throws IOException {
    String flight = "{\"date\": \"2024-01-05\", \"hours\": 1}";
    Reading array = Reading.ofText(folder, "[" + flight + ", 7, " + flight + "]");
    assertThat(array.records()).hasSize(2);
    assertThat(array.rejections()).singleElement().asString().startsWith("2: ");
    assertThatThrownBy(() -> Reading.ofText(folder, "[" + flight + ", {\"date"))
        .hasMessageContaining("row 2: the JSON array is damaged");
  }

  @Test
  void workbookThatIsCutShortIsRefused() throws IOException {
    Path cut = Files.write(folder.resolve("cut.xls"), Arrays.copyOf(oldWorkbook(), 1000));
    assertThatThrownBy(() -> Reading.of(cut)).hasMessageContaining("damaged");
  }

  @Test
  void blankLinesMayNotUnpackWithoutBound() throws IOException {
    String blank = FLIGHTS + (" ".repeat(1023) + "\n").repeat(17 << 10);
    Path gzip = folder.resolve("flights.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzip))) {
      out.write(blank.getBytes(UTF_8));
    }
    for (Path file : new Path[] {gzip, zip("flights.csv", blank)}) {
      assertThatThrownBy(() -> Reading.of(file))
          .hasMessageContaining("unpacks to more than the limit of 200 times its size");
    }
  }
}
