package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A year of steady work with a late rise, and the few odd records that real extracts have. */
class OddRecordsTest {
  private static final LocalDate START = LocalDate.of(2023, 1, 1);
  private static final int DAYS = 547;

  @TempDir private static Path folder;
  private static Path store;

  @BeforeAll
  static void run() throws IOException {
    List<String> mafs =
        new ArrayList<>(
            List.of("jcn,aircraft_type,level,part_number,action_taken,received_at,completed_at"));
    List<String> flights = new ArrayList<>(List.of("departed_at,aircraft_type,flight_hours"));
    for (int day = 0; day < DAYS; day++) {
      LocalDate date = START.plusDays(day);
      flights.add(date + ",F-14,10");
      if (day % 10 == 0 || day > DAYS - 90) {
        String jcn = "AAA%06d".formatted(day);
        mafs.add("%s,F-14,O,PUMP-1,R,%s,%s".formatted(jcn, date, date));
        mafs.add("%s,F-14,I,PUMP-1,C,%s,%s".formatted(jcn, date, date.plusDays(3)));
      }
    }
    mafs.add("ZZZ000001,F-14,O,VALVE-77,R,2025-11-05,2025-11-05");
    flights.add("2025-11-05,F-14,2");
    mafs.addAll(Collections.nCopies(1200, "999999999,F-14,O,,0,2023-06-01,2023-06-01"));
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.write(input.resolve("maf.csv"), mafs);
    Files.write(input.resolve("flight.csv"), flights);
    store = folder.resolve("store");
    Cli.ok("run", input, "--store", store);
  }

  @Test
  void strayMonthDoesNotSilenceTheCurrentAlert() {
    assertThat(Cli.lines(store, "FROM current_month")).containsExactly("F-14|2024-06-01");
    assertThat(Cli.lines(store, "SELECT part_key, month FROM part_alert WHERE is_current"))
        .containsExactly("PUMP-1|2024-06-01");
  }

  @Test
  void strayMafStillCountsInItsOwnMonth() {
    assertThat(
            Cli.lines(
                store,
                "SELECT month, failures FROM part_reliability WHERE part_key = 'VALVE-77' AND"
                    + " window_months = 1"))
        .containsExactly("2025-11-01|1");
  }

  @Test
  void strayMafDoesNotLengthenThePoolsPeriod() {
    assertThat(Cli.lines(store, "SELECT first_day, last_day FROM pool_next_spare"))
        .containsExactly("2023-01-01|2024-06-30");
  }

  @Test
  void catchAllJcnIsPointedOut() {
    assertThat(Cli.lines(store, "SELECT finding FROM finding"))
        .anyMatch(finding -> finding.startsWith("1,200 MAFs share the job 999999999/2023-06-01"));
  }

  @Test
  void decisionsSavedBesideTheInputAfterTheRunAreObeyed(@TempDir Path own) throws IOException {
    Path input = Files.createDirectory(own.resolve("input"));
    Files.writeString(
        input.resolve("maf.csv"),
        "jcn,part_number,action_taken,received_at\nAAA010001,PUMP-1,R,2024-01-10\n");
    Cli.ok("ingest", input, "--store", own.resolve("store"));
    Path decisions =
        Files.writeString(
            input.resolve("match-decisions.csv"), "part_number,niin\nPUMP-1,001234567\n");

    assertThat(Cli.ok("analyze", "--store", own.resolve("store")).err())
        .contains("Match decisions: " + decisions);
    assertThat(Cli.lines(own.resolve("store"), "SELECT niin FROM maf"))
        .containsExactly("001234567");
    assertThat(Cli.ok("analyze", "--store", own.resolve("store")).err())
        .contains("Nothing to analyse")
        .doesNotContain("Analysing");
  }
}
