package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.schemas.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFileTest {
  private static final String HEADER = "part_number,unit_price,nomenclature\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Z-9,1,last", "Z-9,1,\"quoted, properly\"", "Z-9,1,hose of 5\""})
  void unclosedQuoteCostsOnlyItsOwnLine(String last) throws IOException {
    for (int between : new int[] {2, 20_000}) {
      Reading reading =
          Reading.ofText(
              folder, HEADER + "A-1,1,\"open\n" + "B-2,1,valve\n".repeat(between) + last);

      assertThat(reading.rejections())
          .singleElement()
          .asString()
          .startsWith("2: a quote opens on this line and is not closed");
      assertThat(reading.records()).hasSize(between + 1);
      assertThat(reading.rows().get(between + 1).number()).isEqualTo(between + 3);
    }
  }

  @Test
  void quotedFieldThatHoldsOneLineLikeARowIsKeptWithANote() throws IOException {
    Reading reading = Reading.ofText(folder, HEADER + "A-1,1,\"replaces\nB-2,1,valve\"\n");

    assertThat(reading.column("nomenclature")).containsExactly("replaces\nB-2,1,valve");
    assertThat(reading.notes()).singleElement().asString().contains("looks like another row");
  }

  @Test
  void quotesInsideAFieldAreText() throws IOException {
    Reading reading =
        Reading.ofText(folder, HEADER + "A,1,5\" hose\nB,1,\"NO GO\" light\nC,1,\"a 5\" hose\"\n");

    assertThat(reading.column("nomenclature"))
        .containsExactly("5\" hose", "\"NO GO\" light", "a 5\" hose");
  }

  @Test
  void fieldPastTheLimitRejectsItsRow() throws IOException {
    String rows = "A,1," + "x".repeat(65_536) + "\nB,1," + "x".repeat(65_537) + "\nC,1,x\n";
    Reading reading = Reading.ofText(folder, HEADER + rows);

    assertThat(reading.column("part_number")).containsExactly("A", "C");
    assertThat(reading.rejections())
        .containsExactly("3: a field is longer than the limit of 65,536 characters");
  }

  @Test
  void rowPastTheLimitRefusesTheFile() {
    assertThatThrownBy(() -> Reading.ofText(folder, HEADER + "x".repeat(1_100_000)))
        .hasMessageEndingWith("row 2: the row is longer than the limit of 1,048,576 characters.");
    assertThatThrownBy(() -> Reading.ofText(folder, HEADER + ",".repeat(20_000)))
        .hasMessageEndingWith("row 2: the row has more than the limit of 16,384 columns.");
  }

  @Test
  void gzipThatIsCutShortIsRefused() throws IOException {
    byte[] whole = TextFormsTest.gzip(HEADER + "A,1,valve\n".repeat(1000));
    Path file = Files.write(folder.resolve("a.csv.gz"), Arrays.copyOf(whole, whole.length - 12));

    assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("the file is cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' '                 | the file is empty
          %PDF-1.7            | this is a PDF
          <html><table>       | this is HTML or XML
          {                   | JSON one object on each line
          """)
  void otherFormsAreRefusedByName(String content, String message) {
    assertThatThrownBy(() -> Reading.ofText(folder, content))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void binaryFileIsRefusedWithoutQuotingIt() throws IOException {
    byte[] noise = new byte[10_000];
    new Random(5).nextBytes(noise);
    Path file = Files.write(folder.resolve("a.csv"), noise);

    assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("this is not CSV");
  }
}
