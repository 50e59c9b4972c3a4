package dev.rotable.ingest.cleanse.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenNumberTest {

  private static Parsed<Double> read(String text, DecimalMark mark) {
    return WrittenNumber.ofHours(Cell.of(text)).resolve(() -> new Notation(null, null, mark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          $1,234.50    | 1234.5
          1.234,50 USD | 1234.5
          1 234,5      | 1234.5
          1'234.5      | 1234.5
          1,234,567    | 1234567
          0,125        | 0.125
          1234.567     | 1234.567
          ($12.00)     | -12
          -$12         | -12
          1.5E+03      | 1500
          .5           | 0.5
          1:30         | 1.5
          100:15:00    | 100.25
          1+30         | 1.5
          1h 30m       | 1.5
          90 min       | 1.5
          1,5 hrs      | 1.5
          """)
  void readsWhatExplainsItself(String text, double value) {
    assertThat(read(text, null)).isEqualTo(Parsed.of(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1d",
        "1,23,4",
        "1.2.3",
        "1:75",
        "1 5",
        "$",
        "€5"
      })
  void refusesWhatIsNoFiniteNumber(String text) {
    assertThat(read(text, DecimalMark.POINT)).isEqualTo(Parsed.failed("is not a number"));
  }

  @Test
  void threeDigitsAfterAMarkNeedTheColumnsNotation() {
    assertThat(read("1,234", DecimalMark.POINT).value()).isEqualTo(1234);
    assertThat(read("1,234", DecimalMark.COMMA).value()).isEqualTo(1.234);
    assertThat(read("1,234", null).problem())
        .startsWith("could be 1234 or 1.234. Set decimal_mark");
  }

  @Property(seed = "21")
  void agreesWithTheJdkInEitherNotation(
      @ForAll @LongRange(max = 99_999_999_999_999L) long digits,
      @ForAll @IntRange(max = 6) int scale) {
    BigDecimal number = BigDecimal.valueOf(digits, scale);
    double expected = Double.parseDouble(number.toPlainString());
    String grouped = "%,." + scale + "f";
    assertThat(read(number.toPlainString(), DecimalMark.POINT).value()).isEqualTo(expected);
    assertThat(read(String.format(Locale.US, grouped, number), DecimalMark.POINT).value())
        .isEqualTo(expected);
    assertThat(read(String.format(Locale.GERMANY, grouped, number), DecimalMark.COMMA).value())
        .isEqualTo(expected);
  }
}
