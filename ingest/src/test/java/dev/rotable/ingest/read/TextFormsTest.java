package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.schemas.avro.Maf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TextFormsTest {
  private static final String BOM = "\ufeff";
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String HEADER =
      "jcn,niin,cage,action_taken,malfunction,received_at,man_hours,material_cost,discrepancy\n";
  private static final String FIRST =
      """
      AB1005001,001234567,02289,R,070,2024-01-05 14:30,1.5,1234.5,"Gyro “drifts” 2°
      in turns"
      """;
  private static final String SECOND = "AB1025002,LLH123456,2E624,C,799,2024-01-25 06:00,2,80,\n";
  private static final String CLEAN = HEADER + FIRST + SECOND;

  @TempDir Path folder;

  static List<Maf> expected() {
    return List.of(
        Maf.newBuilder()
            .setJcn("AB1005001")
            .setNiin("001234567")
            .setCage("02289")
            .setActionTaken("R")
            .setMalfunction("070")
            .setReceivedAt(LocalDateTime.of(2024, 1, 5, 14, 30))
            .setManHours(1.5)
            .setMaterialCost(1234.5)
            .setDiscrepancy("Gyro “drifts” 2°\nin turns")
            .build(),
        Maf.newBuilder()
            .setJcn("AB1025002")
            .setNiin("LLH123456")
            .setCage("2E624")
            .setActionTaken("C")
            .setMalfunction("799")
            .setReceivedAt(LocalDateTime.of(2024, 1, 25, 6, 0))
            .setManHours(2.0)
            .setMaterialCost(80.0)
            .build());
  }

  static Stream<Arguments> forms() throws IOException {
    String semicolons = CLEAN.replace(',', ';').replace("1234.5", "1.234,50").replace("1.5", "1,5");
    return Stream.of(
        form("clean", CLEAN),
        form("byte order mark", BOM + CLEAN),
        argumentSet("UTF-16LE", (BOM + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
        argumentSet("UTF-16BE without a mark", CLEAN.getBytes(UTF_16BE)),
        argumentSet("Windows-1252", CLEAN.getBytes(WINDOWS)),
        argumentSet("gzip", gzip(CLEAN)),
        form("CRLF and Ctrl-Z", CLEAN.replace("\n", "\r\n") + "\032"),
        form("CR", CLEAN.replace('\n', '\r')),
        form("tabs", CLEAN.replace(',', '\t')),
        form("bars", CLEAN.replace(',', '|')),
        form("semicolons and decimal commas", semicolons),
        form("sep line", "sep=;\n" + semicolons),
        form("sep line with an unusual delimiter", "sep=^\n" + CLEAN.replace(',', '^')),
        form("titles", "Maintenance actions, January\nPart number:,all\n\n" + CLEAN),
        form("blank rows", HEADER + "\n,,,,\n" + FIRST + " \n" + SECOND + "\n\n"),
        form("index column", "," + HEADER + "0," + FIRST + "1," + SECOND),
        form("row names without a header", HEADER + "\"1\"," + FIRST + "\"2\"," + SECOND),
        form("padding", CLEAN.replace(",", " , ").replace("AB1005", "\u00a0ab1\u2013005-")),
        form("dollars", CLEAN.replace("1234.5", "\"$1,234.50\"")),
        form("hours and minutes", CLEAN.replace("1.5", "1:30")),
        form("stock number", CLEAN.replace("001234567", "7R 5826-00-123-4567 FA")),
        form("lost zeros", CLEAN.replace(",00", ",").replace(",0", ",")),
        form("guarded zeros", CLEAN.replace("02289", "=\"02289\"").replace("070", "'070")),
        form("codes from a data frame", CLEAN.replace("070", "70.0").replace("02289", "2289.0")),
        dates("US dates", "1/5/24 2:30 PM", "1/25/24 6:00 AM"),
        dates("European dates", "05/01/2024 14:30", "25/01/2024 06:00"),
        dates("military dates", "05JAN24 1430Z", "25JAN24 0600Z"),
        dates("serial dates", "45296.604166667", "45316.25"),
        dates("Julian dates", "24005 1430", "24025 0600"),
        form(
            "JSON Lines",
            """
            {"JCN":"AB1005001","NSN":1234567,"cage":2289,"Action Taken":"r","malfunction":70,\
            "received_at":1704465000000,"man_hours":1.500,"material_cost":"$1,234.50",\
            "discrepancy":"Gyro “drifts” 2°\\nin turns"}

            {"received_at":"2024-01-25T06:00:00","jcn":"AB1025002","niin":{"string":"LLH123456"},\
            "cage":"2E624","action_taken":"C","malfunction":"799","man_hours":2,\
            "material_cost":80,"discrepancy":null,"tags":[1,{"a":2}]}
            """));
  }

  private static Arguments form(String name, String text) {
    return argumentSet(name, text.getBytes(UTF_8));
  }

  private static Arguments dates(String name, String first, String second) {
    return form(name, CLEAN.replace("2024-01-05 14:30", first).replace("2024-01-25 06:00", second));
  }

  static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormGivesTheRecordsOfTheCleanFile(byte[] content) throws IOException {
    Reading reading = Reading.of(Files.write(folder.resolve("extract"), content));

    assertThat(reading.rejections()).isEmpty();
    assertThat(reading.notes()).isEmpty();
    assertThat(reading.records()).isEqualTo(expected());
  }

  @Test
  void rowsAreNumberedByTheLineOnWhichTheyStart() throws IOException {
    Reading reading = Reading.ofText(folder, "Title\n\n" + CLEAN);

    assertThat(reading.rows()).extracting(ExtractReader.Row::number).containsExactly(4L, 6L);
    assertThat(reading.notices()).containsExactly("The text above the header in row 3 is skipped.");
  }

  @Test
  void totalsAndRepeatedHeadersAreAccountedForAndAreNoRecords() throws IOException {
    Reading reading =
        Reading.ofText(
            folder,
            """
            part_number,nomenclature,unit_price
            A-1,Total temperature probe,5
            A-1 Total,,5
            PART_NUMBER,Nomenclature,unit_price
            A-2,Valve,7
            Grand Total:,,12
            """);

    assertThat(reading.column("part_number")).containsExactly("A-1", "A-2");
    assertThat(reading.rejections())
        .containsExactly(
            "3: the row is a total, not a record",
            "4: the row repeats the header",
            "6: the row is a total, not a record");
  }

  @Test
  void totalIsFoundAfterAnIndexAndAGroupsName() throws IOException {
    String rows = "0,Total Force,A-1,2\n1,Total Force,Total,2\n2,Total for June,A-1,2\n";

    assertThat(Reading.ofText(folder, ",site,pn,allowance\n" + rows).rejections())
        .containsExactly(
            "3: the row is a total, not a record", "4: the row is a total, not a record");
  }

  @Test
  void secondExportWithItsColumnsInAnotherOrderIsReadByItsOwnHeader() throws IOException {
    Reading reading =
        Reading.ofText(
            folder, "part_number,cage\nA-1,11111\n" + BOM + "cage,part_number,wuc\n22222,A-2,13\n");

    assertThat(reading.column("part_number")).containsExactly("A-1", "A-2");
    assertThat(reading.column("cage")).containsExactly("11111", "22222");
  }

  @Test
  void rowWithTooManyFieldsIsRejectedWithItsText() throws IOException {
    Reading reading = Reading.ofText(folder, "date,tft\n2024-01-05,1,5\n2024-01-06,2\n");

    assertThat(reading.rows().get(0).outcome())
        .isInstanceOfSatisfying(
            Outcome.Rejected.class,
            rejected -> {
              assertThat(rejected.reason()).startsWith("the row has 3 fields and the header has 2");
              assertThat(rejected.raw()).isEqualTo("2024-01-05,1,5");
            });
  }

  @Test
  void rowThatMayBeCutOrShiftedIsKeptWithANote() throws IOException {
    String rows = "2024-01-05,1,\n".repeat(3) + "2024-01-06,2\n2024-01-07,1,5,\n";

    assertThat(Reading.ofText(folder, "date,tft,site\n" + rows).notes())
        .satisfiesExactly(
            note -> assertThat(note).startsWith("row has fewer fields"),
            note -> assertThat(note).startsWith("row has more fields"));
  }

  @Test
  void assumedCodePageIsAnnouncedAndCanBeSet() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(folder.resolve("a.csv"), "pn,item name\nA,Клапан\n", cyrillic);

    assertThat(Reading.of(file).notices()).singleElement().asString().contains("Set encoding");
    assertThat(
            Reading.of(file, ReadSettings.defaults().withEncoding(cyrillic)).column("nomenclature"))
        .containsExactly("Клапан");
  }

  @Test
  void filePastedTogetherFromTwoEncodingsKeepsItsAccents() throws IOException {
    var bytes = new ByteArrayOutputStream();
    bytes.write("pn,item name\nA,Válvula\n".getBytes(UTF_8));
    bytes.write("B,Válvula\n".getBytes(WINDOWS));

    assertThat(
            Reading.of(Files.write(folder.resolve("a.csv"), bytes.toByteArray()))
                .column("nomenclature"))
        .containsExactly("Válvula", "Válvula");
  }

  @Test
  void brokenJsonLinesCostOnlyThemselves() throws IOException {
    Reading reading =
        Reading.ofText(
            folder,
            """
            {"pn":"A"},
            {"pn":"B"
            ["C"]
            {"pn":"D"} {"pn":"E"}
            {"pn":"F","pn":"G"}
            {"pn":["H"]}
            {"Part No":"I"}
            """);

    assertThat(reading.column("part_number")).containsExactly("A", "I");
    assertThat(reading.rejections()).hasSize(5).first().asString().contains("not valid JSON");
  }
}
