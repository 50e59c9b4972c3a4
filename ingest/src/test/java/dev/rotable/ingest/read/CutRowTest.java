package dev.rotable.ingest.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.ingest.read.internal.CutRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutRowTest {
  private static final String START = "part_number,unit_price,nomenclature\nA-1,10,valve\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"B-2,1", "B-", "B-2,15,\"pump, ", "B-2,15,\"pump\nand ho", "B-2,15,\"a\n"})
  void rowThatStopsShortOrInsideAQuoteIsCut(String end) throws IOException {
    assertThat(cutRows(START + end)).containsExactly(3L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B-2,15,pump",
        "B-2,15,",
        "B-2,15,\"two\nlines\"",
        "B-2,15\n",
        "B-2,15\nC-3,20",
        "B-2,15,\"stray\nC-3,20,hose",
        "Total,10",
        "(1 row affected)",
        "\032"
      })
  void wholeRaggedOrClosingLineIsNot(String end) throws IOException {
    assertThat(cutRows(START + end)).isEmpty();
  }

  @Test
  void lineOfJsonIsCutIfItsObjectIsOpen() throws IOException {
    String line = "{\"part_number\": \"A-1\", \"unit_price\": 10}";

    assertThat(cutRows(line + "\n" + line)).isEmpty();
    assertThat(cutRows(line + "\n" + line.replace("0}", ""))).containsExactly(2L);
  }

  private List<Long> cutRows(String text) throws IOException {
    return Reading.ofText(folder, text).rows().stream()
        .filter(row -> CutRow.is(row.outcome()))
        .map(ExtractReader.Row::number)
        .toList();
  }
}
