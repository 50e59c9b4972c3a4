package dev.rotable.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.cleanse.value.DateOrder;
import dev.rotable.ingest.cleanse.value.DecimalMark;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingSectionTest {
  @TempDir Path folder;

  private String fingerprint(String yaml) throws IOException {
    Section root = Section.read(Files.writeString(folder.resolve("rotable.yaml"), yaml));
    ReadSettings settings = ReadingSection.from(root);
    root.refuseUnknownKeys();
    return settings.fingerprint();
  }

  @Test
  void everyKeyReachesTheSettings() throws IOException {
    assertThat(
            fingerprint(
                """
                date_order: day-first
                julian_decade: 1995
                decimal_mark: ","
                encoding: latin1
                delimiter: tab
                """))
        .isEqualTo(
            ReadSettings.defaults()
                .withDateOrder(DateOrder.DMY)
                .withJulianDecade(1995)
                .withDecimalMark(DecimalMark.COMMA)
                .withEncoding(ISO_8859_1)
                .withDelimiter('\t')
                .fingerprint());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{catalog: {smr: Origem}}",
        "{catalog: {smr: [Origem]}}",
        "{catalog: {Origem: smr}}",
        "{smr: Origem}",
        "{Origem: smr}"
      })
  void mappingCanBeWrittenEitherWayRound(String columns) throws IOException {
    assertThat(fingerprint("columns: " + columns))
        .isEqualTo(
            ReadSettings.defaults().withAlias(RecordKind.CATALOG, "smr", "Origem").fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date_order: sideways                 | date_order is sideways (must be one of mdy, dmy, ymd)
          encoding: klingon                    | encoding is klingon
          delimiter: ab                        | delimiter is ab
          columns: {parts: {cage: A}}          | columns.parts is not a kind
          columns: {flight: {cage: A}}         | columns.flight.cage names no column
          columns: {maf: {cage: A, wuc: a}}    | already stands for cage
          """)
  void mistakeIsRefusedWithItsLine(String yaml, String message) {
    assertThatThrownBy(() -> fingerprint(yaml))
        .hasMessageContaining("rotable.yaml line 1: ")
        .hasMessageContaining(message);
  }
}
