package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.read.internal.FileRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderColumnsTest {
  @TempDir Path folder;

  private Path file(String folders, String text) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve(folders)).resolve("part-0.csv"),
        text.replace(" / ", "\n") + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          site=CV64/x/Tail Number=101     | date,hours / 2024-01-05,2                  | site aircraft | CV64 101
          site=A%2FB%20%C3%89+5%          | date,hours / 2024-01-05,2                  | site          | A/B É+5%
          site=__HIVE_DEFAULT_PARTITION__ | date,hours / 2024-01-05,2                  | site          | null
          site=OUTER/Site=INNER           | date,hours / 2024-01-05,2                  | site          | INNER
          site=CV64                       | date,hours,base / 2024-01-05,2,OWN         | site          | OWN
          site=CV64                       | date,hours,tail / 2024-01-05,2             | site aircraft | CV64 null
          site=CV64                       | {"date": "2024-01-05", "hours": 2}         | site          | CV64
          year=2024/month=3               | tail,hours / N1,20                         | departed_at   | 2024-03-01T00:00
          year=2024/month=3               | day,tail,hours / 9,N1,2                    | departed_at   | 2024-03-09T00:00
          year=2024                       | month,tail,hours / 3,N1,20                 | departed_at   | 2024-03-01T00:00
          year=2024/month=3               | fl date,tail,hours / 2024-03-09,N1,2       | departed_at   | 2024-03-09T00:00
          date=2024-06-01                 | Removal date,P/N / 2024-01-05,A            | received_at   | 2024-01-05T00:00
          year=2024/month=6               | Start date,Work type / 2024-01-05,Repair   | received_at   | 2024-01-05T00:00
          date=2024-06-01                 | P/N,Qty / A,2                              | ordered_at    | 2024-06-01T00:00
          part_number=A                   | Removal date,Reg / 2024-01-05,N1           | part_number   | A
          """)
  void folderGivesAColumnThatTheFileLacks(
      String folders, String text, String columns, String values) throws IOException {
    assertThat(Reading.of(file(folders, text)).columns(columns.split(" "))).containsExactly(values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"P/N,Price / A,2", "P/N,S/N,Reg / A,1,N1", "Removal date,P/N / 2024-01-05,A"})
  void otherFoldersChangeNothing(String text) throws IOException {
    Reading plain = Reading.of(file("plain", text));
    Reading below = Reading.of(file("a=b/=/stage=repair/date=2024-06-01", text));

    assertThat(below.records()).isEqualTo(plain.records());
    assertThat(below.notices()).isEqualTo(plain.notices());
    assertThat(below.extracts().get(0).folderColumns()).isEmpty();
    assertThat(below.extracts().get(0).fingerprint())
        .isEqualTo(plain.extracts().get(0).fingerprint());
  }

  @Test
  void equalFilesDifferByTheFoldersThatAreRead() throws IOException {
    Extract one =
        Reading.of(file("site=X/run=1/aircraft=101", "date,hours / 2024-01-05,2"))
            .extracts()
            .get(0);
    Extract other =
        Reading.of(file("site=X/run=1/aircraft=102", "date,hours / 2024-01-05,2"))
            .extracts()
            .get(0);

    assertThat(one.folderColumns()).isEqualTo("aircraft=101/site=X");
    assertThat(one.fingerprint()).isNotEqualTo(other.fingerprint());
  }

  @Test
  void settingsMayNameAFolder() throws IOException {
    ReadSettings settings =
        Reading.settings(
            FileRule.NONE
                .withColumn("site", List.of("hub"))
                .withValues("site", Map.of("n", "North"))
                .withOnly("date", List.of("2024-06-01"))
                .withKey(List.of("batch", "P/N")));
    String log = "Removal date,P/N / 2024-01-05,A";
    Reading kept = Reading.of(file("hub=n/date=2024-06-01/batch=7", log), settings);

    assertThat(kept.columns("site", "received_at")).containsExactly("NORTH 2024-01-05T00:00");
    assertThat(kept.keys()).singleElement().asString().startsWith("batch,part_number=");
    assertThat(Reading.of(file("hub=n/date=2024-07-01/batch=7", log), settings).rejections())
        .containsExactly("2: left out: date is \"2024-07-01\"");
  }

  @Test
  void rowOfTheWrongLengthIsStillNoticed() throws IOException {
    Reading flights =
        Reading.of(file("site=X", "date,hours,tail / 2024-01-05,2,N1,stray / 2024-01-06,2"));

    assertThat(flights.rejections())
        .singleElement()
        .asString()
        .contains("4 fields and the header has 3");
    assertThat(flights.notes()).singleElement().asString().contains("fewer fields");
  }

  @Test
  void linesThatAreFilledDownHaveTheFoldersToo() throws IOException {
    Reading log =
        Reading.of(
            file("date=2024-06-01", "Reg,Work type,P/N / N1,Repair,A / ,,B"),
            Reading.settings(FileRule.NONE.withFillDown(List.of("Reg"))));

    assertThat(log.columns("aircraft", "received_at"))
        .containsExactly("N1 2024-06-01T00:00", "N1 2024-06-01T00:00");
  }

  @Test
  void foldersCountAboveAnArchiveAndWithinIt() throws IOException {
    Path archive = Files.createDirectory(folder.resolve("site=X")).resolve("tail=0.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String tail : List.of("101", "102")) {
        zip.putNextEntry(new ZipEntry("aircraft=" + tail + "/base=no.csv"));
        zip.write("date,hours\n2024-01-05,2".getBytes(UTF_8));
      }
    }

    assertThat(Reading.of(archive).columns("site", "aircraft")).containsExactly("X 101", "X 102");
  }
}
