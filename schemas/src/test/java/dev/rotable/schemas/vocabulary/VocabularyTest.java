package dev.rotable.schemas.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.DataFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {

  @ParameterizedTest
  @CsvSource({
    "MAF, Bu/SerNo, aircraft",
    "MAF, buserno, aircraft",
    "MAF, Type Model Series, aircraft_type",
    "MAF, rmvd_equip_serno, serial_number",
    "MAF, Rmvd PartNo, part_number",
    "MAF, Part #, part_number",
    "MAF, Comp. Date, completed_at",
    "MAF, last_altered_date_time, updated_at",
    "MAF, type_maint_code, type_maintenance",
    "MAF, total_awp_hrs, awp_hours",
    "MAF, Descrep Narr, discrepancy",
    "MAF, Corr Act, corrective_action",
    "FLIGHT, LaunchDate, departed_at",
    "FLIGHT, TFT, flight_hours",
    "FLIGHT, Flight Time (hrs), flight_hours",
    "FLIGHT, Flight Time (min), flight_hours",
    "FLIGHT, Flight Time (days),",
    "CATALOG, NIIN HOF, family_niin",
    "CATALOG, SM&R Code, smr",
    "CATALOG, Unit Price ($), unit_price",
    "CATALOG, Unit Price (EUR),"
  })
  void headersOfRealExtractsAreKnown(RecordKind kind, String header, String column) {
    assertThat(HeaderAliases.of(kind).match(header).map(HeaderAliases.Match::column).orElse(null))
        .isEqualTo(column);
  }

  @Test
  void everyAliasIsForAColumnOfItsKinds() {
    for (List<String> row : DataFile.rows("header-aliases.txt")) {
      for (String label : DataFile.split(row.get(0), " ")) {
        assertThat(RecordKind.labelled(label).orElseThrow().schema().getField(row.get(1)))
            .as("%s of %s", row.get(1), label)
            .isNotNull();
      }
    }
  }

  @Test
  void codesSayWhetherTheyAreConfirmed() {
    assertThat(Code.of("action_taken", "R")).contains(new Code("removed and replaced", true));
    assertThat(Code.of("malfunction", "799")).contains(new Code("no defect", false));
    assertThat(Code.of("action_taken", "X")).isEmpty();
  }
}
