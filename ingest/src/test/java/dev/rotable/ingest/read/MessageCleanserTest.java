package dev.rotable.ingest.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.schemas.RecordKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageCleanserTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final MessageCleanser mafs = new MessageCleanser(RecordKind.MAF, ReadSettings.defaults());

  private Outcome mafWith(Map<String, String> fields) throws JsonProcessingException {
    Map<String, String> maf = new HashMap<>();
    maf.putAll(Map.of("jcn", "AB1005001", "action_taken", "R", "received_at", "2024-01-05 14:30"));
    maf.putAll(fields);
    return mafs.fromJson(JSON.writeValueAsBytes(maf));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          level           | 2                   | I
          level           | o-level             | O
          action_taken    | bcm-4               | 4
          action_taken    | R - Removed         | R
          transaction     | 3                   | 03
          malfunction     | w04                 | W04
          part_number     | p/n  m83798/3–12    | P/N M83798/3-12
          part_number     | 0012.10             | 0012.10
          part_number     | n/a                 | null
          aircraft        | 161850.0            | 161850
          aircraft        | 161,850             | 161850
          niin            | 1.234.567           | 001234567
          quantity        | 2.0                 | 2
          quantity        | NULL                | 1
          discrepancy     | None                | None
          completed_at    | 2024-01-05          | 2024-01-05T14:30
          """)
  void fieldIsCleansed(String column, String written, String value) throws Exception {
    var accepted = (Outcome.Accepted) mafWith(Map.of(column, written));

    assertThat(String.valueOf(accepted.record().get(column))).isEqualTo(value);
    assertThat(accepted.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          man_hours    | -2             | null           | is negative
          man_hours    | NaN            | null           | is not a number
          man_hours    | 999999         | null           | is implausible
          quantity     | 1.5            | 1              | is not a whole number
          level        | 7              | null           | is not a level
          malfunction  | 7999           | null           | is not a code
          cage         | 2.00E+62       | null           | was turned into
          mcn          | 1.23457E+15    | null           | was turned into
          wuc          | '#REF!'        | null           | is not a usable value
          completed_at | 2024-01-04     | null           | is before received_at
          completed_at | 9999-12-31     | null           | is more than a year in the future
          updated_at   | 1899-12-30     | null           | is before 1950
          action_taken | X              | X              | is not a known action code
          part_number  | 9.55167E+12    | 9.55167E+12    | was turned into
          niin         | 4240-00-ABC-DE | null           | is a local stock number
          """)
  void doubtfulFieldIsNotedAndTheRecordKept(
      String column, String written, String value, String problem) throws Exception {
    var accepted = (Outcome.Accepted) mafWith(Map.of(column, written));

    assertThat(String.valueOf(accepted.record().get(column))).isEqualTo(value);
    assertThat(accepted.notes())
        .singleElement()
        .returns(column, FieldNote::field)
        .returns(written, FieldNote::value)
        .satisfies(note -> assertThat(note.problem()).startsWith(problem));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          action_taken | ''         | action_taken or reason is missing
          action_taken | RR         | action_taken "RR" is not an action code
          received_at  | 2062-01-05 | received_at "2062-01-05" is more than a year in the future
          received_at  | 03/04/24   | received_at "03/04/24" could be 4 March 2024 or 3 April 2024
          """)
  void badRequiredFieldRejectsTheMessage(String column, String written, String reason)
      throws Exception {
    var rejected = (Outcome.Rejected) mafWith(Map.of(column, written));

    assertThat(rejected.reason()).startsWith(reason);
    assertThat(rejected.raw()).contains('"' + column + "\":\"" + written + '"');
  }

  @Test
  void catalogLineNeedsOnlyOneOfNiinAndPartNumber() {
    var catalog = new MessageCleanser(RecordKind.CATALOG, ReadSettings.defaults());

    assertThat(catalog.fromJson("{\"nsn\":\"4240-00-ABC-DE\"}".getBytes(UTF_8)))
        .isInstanceOfSatisfying(
            Outcome.Accepted.class,
            line -> assertThat(line.record().get("part_number")).isEqualTo("4240-00-ABC-DE"));
    assertThat(catalog.fromJson("{}".getBytes(UTF_8)))
        .isEqualTo(new Outcome.Rejected("niin or part_number is missing", "{}"));
  }

  @Test
  void commaAfterTheLastFieldIsHarmless() {
    var catalog = new MessageCleanser(RecordKind.CATALOG, ReadSettings.defaults());

    assertThat(catalog.fromJson("{\"niin\":\"1234567\",}".getBytes(UTF_8)))
        .isInstanceOfSatisfying(
            Outcome.Accepted.class,
            line -> assertThat(line.record().get("niin")).isEqualTo("001234567"));
  }

  @Provide
  Arbitrary<Map<String, String>> dirtyFields() {
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.strings().withChars("0019AaNnE -./,:'+–").ofMaxLength(14),
            Arbitraries.strings().numeric().ofMaxLength(16),
            Arbitraries.of("2024-01-05", "2024-01-05 15:00:00.1234567", "45297.5", "$1,000"));
    return Arbitraries.maps(Arbitraries.of(Columns.of(RecordKind.MAF)), text).ofMaxSize(8);
  }

  @Property(seed = "41", tries = 3000)
  void cleansedRecordComesBackEqual(@ForAll("dirtyFields") Map<String, String> fields)
      throws Exception {
    if (mafWith(fields) instanceof Outcome.Accepted once) {
      assertThat(mafs.fromAvro(once.record()))
          .isInstanceOfSatisfying(
              Outcome.Accepted.class, twice -> assertThat(twice.record()).isEqualTo(once.record()));
    }
  }

  @Property(seed = "42")
  void arbitraryBytesAreRejectedWithoutThrowing(@ForAll byte[] noise) {
    for (String prefix : List.of("", "{\"jcn\":", "{\"jcn\":{\"string\":")) {
      byte[] message = (prefix + new String(noise, UTF_8)).getBytes(UTF_8);
      assertThat(mafs.fromJson(message)).isInstanceOf(Outcome.Rejected.class);
    }
    assertThat(mafs.fromJson(noise)).isInstanceOf(Outcome.Rejected.class);
  }
}
