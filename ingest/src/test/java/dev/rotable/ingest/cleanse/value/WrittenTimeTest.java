package dev.rotable.ingest.cleanse.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenTimeTest {
  private static final Notation US_1990S = new Notation(DateOrder.MDY, 1990, null);

  private static Parsed<LocalDateTime> read(String text) {
    return WrittenTime.of(Cell.of(text)).resolve(() -> US_1990S);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01-05 14:30:05.123456789 | 2024-01-05T14:30:05.123456
          2024-01-05T14:30:00Z          | 2024-01-05T14:30
          2024-01-05T01:30:00+02:00     | 2024-01-04T23:30
          2024-01-05 14:30:00-05        | 2024-01-05T19:30
          2024-01-05Z                   | 2024-01-05T00:00
          2024-01-05 24:00              | 2024-01-06T00:00
          2024-01                       | 2024-01-01T00:00
          1/5/24 12:05 a.m.             | 2024-01-05T00:05
          6/1/87                        | 1987-06-01T00:00
          05JAN24                       | 2024-01-05T00:00
          05jan24 1430Z                 | 2024-01-05T14:30
          05JAN241430Z                  | 2024-01-05T14:30
          05JAN2024:14:30:00            | 2024-01-05T14:30
          1430Z 05JAN24                 | 2024-01-05T14:30
          051430Z JAN 24                | 2024-01-05T14:30
          051430ZJAN2024                | 2024-01-05T14:30
          05-JAN-24 02.30.00.000000 PM  | 2024-01-05T14:30
          Sept. 5th, 2024 at 2 PM       | 2024-09-05T14:00
          Jan 2024                      | 2024-01-01T00:00
          45296                         | 2024-01-05T00:00
          45296.60417                   | 2024-01-05T14:30
          45296,5                       | 2024-01-05T12:00
          6324                          | 1996-11-19T00:00
          6324 1430                     | 1996-11-19T14:30
          6324/1430                     | 1996-11-19T14:30
          32                            | 1990-02-01T00:00
          87152                         | 1987-06-01T00:00
          24005                         | 2024-01-05T00:00
          2024005                       | 2024-01-05T00:00
          2024-005                      | 2024-01-05T00:00
          20240105.0                    | 2024-01-05T00:00
          20240105T143000Z              | 2024-01-05T14:30
          1704465000                    | 2024-01-05T14:30
          1704465000000                 | 2024-01-05T14:30
          1704465000000001              | 2024-01-05T14:30:00.000001
          """)
  void readsEachSpelling(String text, LocalDateTime time) {
    assertThat(read(text)).isEqualTo(Parsed.of(time));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "2024-01-05 25:00",
        "2024-01-05 14:61",
        "2024-01-05 14",
        "2024-01-05 14:30 EST",
        "2024-01-05 1430A",
        "2024-01-05 and later",
        "13/13/24",
        "1/5",
        "1.5",
        "Jan-24",
        "1430Z",
        "14:30",
        "240105",
        "23366",
        "7366",
        "-45296"
      })
  void refusesWhatIsNoWholeDate(String text) {
    assertThat(read(text).value()).isNull();
  }

  @Property(seed = "11")
  void readsWhatTheJdkFormats(@ForAll @IntRange(max = 30_000_000) int minutes) {
    LocalDateTime time = LocalDateTime.of(1971, 1, 1, 0, 0).plusMinutes(minutes);
    for (String pattern :
        List.of(
            "uuuu-MM-dd HH:mm",
            "uuuu/M/d H:mm:ss",
            "M/d/uu h:mm a",
            "MM-dd-uuuu HHmm",
            "ddMMMuu HHmm'Z'",
            "ddHHmm'Z' MMM uu",
            "EEEE, MMMM d, uuuu h:mm:ss a",
            "EEE, d MMM uuuu HH:mm:ss 'GMT'",
            "uuuuMMddHHmm",
            "uuDDD HHmm")) {
      String text = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
      assertThat(read(text).value()).as(text).isEqualTo(time);
    }
  }

  @Property(seed = "12", tries = 5000)
  void anyTextGivesATimeOrAProblem(
      @ForAll @NumericChars @Chars({'-', '/', '.', ':', ' ', 'Z', 'T', '+'}) @StringLength(max = 20)
          String text) {
    Parsed<LocalDateTime> parsed = read(text);
    assertThat(parsed.value() == null).isNotEqualTo(parsed.problem() == null);
  }
}
