package dev.rotable.ingest.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncompleteExportTest extends Loading {
  private static final String WITH_CYCLES = "departed_at,aircraft,flight_hours,cycles\n";

  @ParameterizedTest
  @ValueSource(strings = {"", "never,A1,1\n"})
  void fileWithNoUsableRowReplacesNothingHoweverOftenItIsGiven(String rows) throws IOException {
    load("a.csv", flights(0, 10));
    for (int time = 0; time < 2; time++) {
      replace("a.csv", HEADER + rows);
      assertWarned("a.csv: has no rows", "had 10", "replaces nothing", "rotable forget");
      assertThat(rowsHeld()).isEqualTo(10);
    }

    replace("a.csv", flights(0, 11));
    assertThat(warnings).isEmpty();
    assertThat(log().manifest().loads()).hasSize(1);
  }

  @Test
  void lossOfMostRowsIsWordedForWhatFollows() throws IOException {
    load("a.csv", flights(0, 100));
    load("a.csv", flights(0, 30));
    assertWarned("has 30 rows, and had 100", "Nothing is erased");
    load("a.csv");
    assertThat(warnings).isEmpty();

    replace("a.csv");
    assertWarned("has 30 rows, and had 100", "is withdrawn");
    assertThat(rowsHeld()).isEqualTo(30);
  }

  @Test
  void exportOfNewRowsMayHaveAnySizeButCannotReplaceTheRestUnremarked() throws IOException {
    int from = 0;
    for (int size : new int[] {15, 3, 12, 0, 14}) {
      load("a.csv", flights(from, from + size));
      from += size;
      assertThat(warnings).isEmpty();
    }

    replace("a.csv", flights(from, from + 10));
    assertWarned("has 10 rows of flight records", "44 or more together");
  }

  @Test
  void rollingExportReplacesItsOverlappingVersionsUnremarked() throws IOException {
    load("a.csv", flights(0, 30));
    load("a.csv", flights(5, 30));
    load("a.csv", flights(10, 40));
    replace("a.csv", flights(20, 42));

    assertThat(warnings).isEmpty();
    assertThat(rowsHeld()).isEqualTo(22);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void columnThatIsAbsentUnreadableOrBlankIsLost(boolean isOldStore) throws IOException {
    String whole = WITH_CYCLES + lines(0, 9, i -> "2024-01-05,A" + i + ",1,2");
    String[][] cases = {
      {flights(0, 9), "lacks the column cycles,"},
      {whole.replace(",2\n", ",two\n"), "no usable value in the column cycles,"},
      {whole.replace(",2\n", ",\n"), "no usable value in the column cycles,"}
    };
    for (String[] loss : cases) {
      replace("a.csv", whole);
      assertThat(warnings).isEmpty();
      if (isOldStore) {
        makeLoadsOld();
      }
      load("a.csv", loss[0]);
      assertWarned(loss[1]);
    }
  }

  @Test
  void columnThatIsSeldomFilledMayBeBlankOrLeftOutOfJson() throws IOException {
    load("a.csv", WITH_CYCLES + lines(0, 30, i -> "2024-01-05,A" + i + ",1," + (i < 9 ? 2 : "")));
    load("a.csv", WITH_CYCLES + lines(30, 60, i -> "2024-01-05,A" + i + ",1,"));
    assertThat(warnings).isEmpty();

    String open = "{\"departed_at\": \"2024-01-05\", \"flight_hours\": 1";
    load("b.jsonl", open + ", \"cycles\": 2}\n" + open + "}\n");
    load("b.jsonl", open + ".5}\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void deletionsNeedNoOtherColumns() throws IOException {
    load("a.csv", "flight_id,departed_at,flight_hours\nF1,2024-01-05,1\nF2,2024-01-05,1\n");
    load("a.csv", "flight_id,deleted\nF1,true\n");

    assertThat(warnings).isEmpty();
  }

  @Test
  void sheetMayBeRenamedButNotLost() throws IOException {
    zip("jan.csv", "feb.csv");
    load("a.zip");
    zip("feb.csv", "mar.csv");
    replace("a.zip");
    assertThat(warnings).isEmpty();

    zip("mar.csv");
    replace("a.zip");
    assertWarned("no longer has the sheet \"feb.csv\" of flight records, of which it had 5 rows");
  }

  @Test
  void fileThatEndsInMidRowIsPointedOutEachTimeItIsGiven() throws IOException {
    write("a.csv", flights(0, 5) + "2024-01-05,A");
    for (int time = 0; time < 2; time++) {
      assertThat(Receipt.rejected(load("a.csv"))).isOne();
      assertWarned("a.csv: ends in the middle of row 7");
    }
  }

  private void zip(String... members) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      for (String member : members) {
        zip.putNextEntry(new ZipEntry(member));
        zip.write(flights(0, 5).getBytes(UTF_8));
      }
    }
  }

  private void assertWarned(String... phrases) {
    assertThat(warnings).singleElement().asString().contains(phrases);
  }
}
