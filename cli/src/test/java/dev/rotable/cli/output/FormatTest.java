package dev.rotable.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormatTest {
  private static String print(Format format, Object... values) {
    StringWriter text = new StringWriter();
    List<String> columns = IntStream.range(0, values.length).mapToObj(i -> "c" + i).toList();
    format.print(columns, List.of(Arrays.asList(values)).iterator(), new PrintWriter(text));
    return text.toString();
  }

  @Test
  void csvKeepsFormulasAsTextAndNumbersAsNumbers() {
    assertThat(print(Format.CSV, "=1+1", -2.5, "a,b", null, 1.0e10))
        .isEqualTo("c0,c1,c2,c3,c4\n'=1+1,-2.5,\"a,b\",,10000000000\n");
  }

  @Test
  void jsonHasNoNanAndKeepsZerosOfIdentifiers() {
    assertThat(print(Format.JSON, Double.NaN, "001234567"))
        .isEqualToIgnoringWhitespace("[{\"c0\": null, \"c1\": \"001234567\"}]");
  }

  @Test
  void tableLetsNoControlCharacterReachTheTerminal() {
    assertThat(print(Format.TABLE, "a\u001b[2J\nb")).contains("a [2J b");
  }
}
