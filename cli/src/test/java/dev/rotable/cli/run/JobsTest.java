package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A few jobs small enough to work out by eye. */
class JobsTest {
  private static final Path INPUT = Path.of("src/test/resources/dev/rotable/cli/run/jobs");

  @TempDir static Path folder;
  private static Path store;
  private static Cli run;

  @BeforeAll
  static void run() {
    store = folder.resolve("it's a [store]; x=1");
    run = Cli.run("run", INPUT, "--store", store, "--strict");
  }

  private static List<String> lines(String sql) {
    return Cli.lines(store, sql);
  }

  @Test
  void everyRowIsAccountedForAndStrictRefusesTheReject() {
    assertThat(run.err())
        .contains("21 rows read = 20 accepted + 0 repeated or superseded + 1 rejected");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(lines("SELECT source_row, reason, raw FROM rejected_record"))
        .singleElement()
        .asString()
        .startsWith("11|received_at")
        .contains("undated,AB1050005");
  }

  @Test
  void badOptionalFieldIsNotedAndItsRecordKept() {
    assertThat(lines("SELECT source_row, field, value FROM field_note"))
        .containsExactly("5|man_hours|lots");
    assertThat(run.err())
        .contains("1 value could not be used and was left out, in the column man_hours");
  }

  @Test
  void shopOverrulesOnlyTheRemovalOfItsOwnJobPartAndUnit() {
    assertThat(lines("SELECT mcn FROM maf WHERE is_failure ORDER BY mcn"))
        .containsExactly("ASSEMBLY", "NEXT-YEAR", "RIGHT", "TOO-LATE");
  }

  @Test
  void parentIsThePartThatTheShopHadInRepair() {
    assertThat(lines("SELECT part_key, parent_key FROM supply ORDER BY 1"))
        .containsExactly("CARD-4|GYRO-3", "CHIP-6|CARD-4", "GYRO-3|null");
  }

  @Test
  void ratesAreInUnitsAndUnitHours() {
    assertThat(
            lines(
                "SELECT unit_hours, failures, mtbf FROM part_reliability WHERE part_key ="
                    + " '001234567' AND window_months = 1 AND month = '2024-01-01'"))
        .containsExactly("2000.0|2|1000.0");
  }

  @Test
  void noFailureGivesNoMtbfButALowerBound() {
    assertThat(
            lines(
                "SELECT mtbf, round(mtbf_lower, 4), mtbf_upper FROM part_reliability WHERE part_key"
                    + " = 'BRAKE-5' AND window_months = 1"))
        .containsExactly("null|434.2945|null");
  }

  @Test
  void flightWithoutATypeTakesThatOfItsAircraft() {
    assertThat(lines("SELECT aircraft_type, sum(flight_hours) FROM flight GROUP BY 1"))
        .containsExactly("F-14|1252.0");
  }

  @Test
  void strayFlightIsPointedOutAndDoesNotLengthenTheCostPeriod() {
    assertThat(
            lines(
                "SELECT first_month, flight_hours FROM cost_fleet WHERE window_months = 0 AND NOT"
                    + " is_shared"))
        .containsExactly("2024-01-01|1252.0");
    assertThat(run.err()).contains("Check the dates, starting with one on 2014-01-05.");
  }

  @Test
  void turnaroundSplitsIntoProcessingRepairAndAwaitingParts() {
    assertThat(
            lines(
                "SELECT mean_turnaround_days, mean_processing_days, mean_repair_days,"
                    + " mean_awaiting_parts_days FROM part_repair WHERE part_key = 'GYRO-3'"))
        .containsExactly("10.0|2.0|3.0|5.0");
  }

  @Test
  void sqlCanNeitherChangeTheStoreNorWriteAFile() {
    Path file = folder.resolve("out.csv");
    for (String sql :
        List.of(
            "DELETE FROM stored.maf",
            "DROP VIEW maf",
            "COPY maf TO '" + file + "'",
            "SET enable_external_access = true",
            "SELEC 1")) {
      Cli refused = Cli.run("sql", sql, "--store", store);
      assertThat(refused.exit()).as(sql).isEqualTo(2);
      assertThat(refused.err()).startsWith("rotable: ").doesNotContain("\tat ");
    }
    assertThat(file).doesNotExist();
    assertThat(lines("SELECT count(*) FROM maf")).containsExactly("12");
  }

  @Test
  void changedRuleRecountsTheLog(@TempDir Path other) throws IOException {
    Path settings =
        Files.writeString(other.resolve("s.yaml"), "rules:\n  no_fault_shop_actions: []\n");
    Cli.ok("run", INPUT, "--store", other, "--config", settings);
    assertThat(Cli.lines(other, "SELECT count(*) FROM maf WHERE is_failure")).containsExactly("6");
    assertThat(Cli.lines(other, "SELECT name FROM setting WHERE NOT is_default"))
        .containsExactly("rules.no_fault_shop_actions");
  }
}
