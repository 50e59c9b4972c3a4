package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Clockwork fleets over 2024 and 2025, so that every figure can be worked out by hand. Each site
 * has its own type and four aircraft that fly an hour a day, and removes a pump every other day.
 */
class CoverageTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final LocalDate NEW_YEAR = LocalDate.of(2025, 1, 1);
  private static final List<String> mafs = new ArrayList<>();

  @TempDir private static Path folder;
  private static Path store;
  private static Cli run;

  @BeforeAll
  static void run() throws IOException {
    mafs.add(
        "jcn,site,aircraft,aircraft_type,level,part_number,action_taken,received_at,completed_at,man_hours");
    List<String> flights =
        new ArrayList<>(List.of("departed_at,site,aircraft,aircraft_type,flight_hours"));
    for (int n = 0; n < 731; n++) {
      LocalDate day = START.plusDays(n);
      boolean isLate = !day.isBefore(NEW_YEAR);
      for (String site : List.of("WHOLE", "LATE-MAFS", "LATE-FLIGHTS", "HOLE", "STATED")) {
        for (int tail = 0; tail < 4 && (isLate || !site.equals("LATE-FLIGHTS")); tail++) {
          flights.add("%s,%s,%s%d,%s,1".formatted(day, site, site, tail, site));
        }
        boolean isLost =
            site.equals("LATE-MAFS")
                ? !isLate
                : site.equals("HOLE") && !isLate && day.getMonthValue() / 5 == 1;
        if (n % 2 == 0 && !isLost) {
          remove("PUMP-1", site, n / 2 % 4, day);
        }
      }
      if (n % 20 == 0) {
        remove("POD-22", "WHOLE", 0, day);
        remove("HOOK-333", "WHOLE", 3, day);
        remove(isLate ? "DYNAMO-B7" : "GEN-A4444", "WHOLE", n / 20 % 4, day);
      }
      if (n % 5 == 0 && day.isAfter(NEW_YEAR.plusMonths(6))) {
        remove("NOVELTY-55555", "WHOLE", n / 5 % 4, day);
      }
    }
    remove("POD-22", "WHOLE", 2, NEW_YEAR);
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.write(input.resolve("maf.csv"), mafs);
    Files.write(input.resolve("flight.csv"), flights);
    Files.writeString(
        input.resolve("catalog.csv"),
        """
        part_number,nomenclature,unit_price,wuc,aircraft_type,quantity_per_aircraft
        PUMP-1,PUMP,100,,,1
        LATCH-9,LATCH,5,11100,WHOLE,2
        LATCH-9,LATCH,5,11200,WHOLE,1
        """);
    Files.writeString(
        input.resolve("installation.csv"),
        """
        part_number,aircraft,aircraft_type,serial_number,installed_at,removed_at
        POD-22,WHOLE1,,P1,2023-01-01,
        POD-22,WHOLE0,,P1,2024-01-01,
        GEN-A4444,,WHOLE,,,2025-01-01
        DYNAMO-B7,,WHOLE,,2025-01-01,
        PUMP-1,WHOLE0,,U1,,
        """);
    Files.writeString(
        input.resolve("supply.csv"),
        "site,part_number,ordered_at\n" + "VISITOR,PUMP-1,2025-03-03\n".repeat(4));
    Files.writeString(
        input.resolve("rotable.yaml"),
        "coverage:\n  - {site: stated, from: 2025-01-01}\n  - {site: NOWHERE, covered: false}\n");
    store = folder.resolve("store");
    run = Cli.ok("run", input, "--store", store);
  }

  private static void remove(String part, String site, int tail, LocalDate day) {
    String job = "AAA%06d,%s,%s%d,%s".formatted(mafs.size(), site, site, tail, site);
    mafs.add("%s,O,%s,R,%s,%s,1".formatted(job, part, day, day));
    mafs.add("%s,I,%s,C,%s,%s,1".formatted(job, part, day, day.plusDays(3)));
  }

  private static List<String> lines(String sql) {
    return Cli.lines(store, sql);
  }

  @Test
  void everyEventCountsButOnlyCoveredOnesGiveTheRate() {
    assertThat(
            lines(
                "SELECT aircraft_type, failures, rated_failures, unit_hours, round(mtbf, 1), caveat"
                    + " IS NOT NULL FROM part_reliability_overall WHERE part_key = 'PUMP-1' ORDER"
                    + " BY 1"))
        .containsExactly(
            "HOLE|290|290|2312.0|8.0|true",
            "LATE-FLIGHTS|366|183|1460.0|8.0|true",
            "LATE-MAFS|183|183|1460.0|8.0|true",
            "STATED|366|183|1460.0|8.0|true",
            "WHOLE|366|366|2924.0|8.0|false");
    assertThat(lines("FROM part_alert")).isEmpty();
  }

  @Test
  void onlyPartsWithNeitherAQuantityNorInstallationsAreSaidToAssumeOne() {
    assertThat(
            lines(
                "SELECT part_key FROM part_reliability_overall WHERE caveat LIKE '%is assumed%'"
                    + " ORDER BY 1"))
        .containsExactly("HOOK-333", "NOVELTY-55555");
  }

  @Test
  void summaryLeadsWithWhatCountsAndWhatDoesNot() {
    assertThat(lines("SELECT site, status, first_day, last_day FROM coverage_gap"))
        .containsExactly(
            "HOLE|no_mafs|2024-05-01|2024-09-30",
            "LATE-FLIGHTS|no_flights|2024-01-01|2024-12-31",
            "LATE-MAFS|no_mafs|2024-01-01|2024-12-31",
            "STATED|left_out|2024-01-01|2024-12-31");
    assertThat(lines("SELECT finding FROM finding ORDER BY position").get(0))
        .contains("73.0% of the flight hours (9,616 of 13,156)");
    assertThat(run.err()).contains("state the coverage of NOWHERE");
  }

  @Test
  void costForEachHourIsTheSameWhateverIsMissingAndNothingSpentIsLost() {
    assertThat(
            lines(
                "SELECT DISTINCT round(sum(labor_hours_per_flight_hour), 2),"
                    + " round(sum(annual_labor_cost), -3) FROM dependability_cost_by_part WHERE"
                    + " part_key = 'PUMP-1' GROUP BY aircraft_type"))
        .singleElement()
        .asString()
        .startsWith("0.25|");
    assertThat(lines("SELECT round(sum(labor_hours)) FROM dependability_cost"))
        .containsExactly(mafs.size() - 1 + ".0");
  }

  @Test
  void stockModelsSeeTheSameDemandWhateverIsMissing() {
    assertThat(
            lines(
                "SELECT DISTINCT round(rated_demands / days, 2) FROM spares_recommendation JOIN"
                    + " spares_site USING (site) WHERE part_key = 'PUMP-1' AND site <> 'VISITOR'"))
        .containsExactly("0.5");
    assertThat(
            lines(
                "SELECT DISTINCT round(removal_rate, 3), round(sorties_per_day, 1) FROM"
                    + " avcal_indenture JOIN avcal_aircraft USING (site) WHERE part_key ="
                    + " 'PUMP-1'"))
        .containsExactly("0.125|4.0");
    assertThat(
            Cli.ok("pool", "--store", store, "--part=PUMP-1", "--site=HOLE", "--format=json").out())
        .contains("MAFs are missing on 153 of these days");
  }

  @Test
  void oneDayOfDemandsGivesNoAdvice() {
    assertThat(
            lines("SELECT demands, recommended FROM spares_recommendation WHERE site = 'VISITOR'"))
        .containsExactly("4|null");
    Cli refused = Cli.run("spares", "--store", store, "--site=VISITOR");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("cover only 1 day");
  }

  @Test
  void installationRecordsGiveAPartItsOwnHours() {
    assertThat(
            lines(
                "SELECT part_key, unit_hours, failures, rated_failures FROM"
                    + " part_reliability_overall WHERE part_key IN ('POD-22', 'GEN-A4444',"
                    + " 'DYNAMO-B7') ORDER BY 1"))
        .containsExactly("DYNAMO-B7|1460.0|18|18", "GEN-A4444|1464.0|19|19", "POD-22|731.0|38|37");
    assertThat(lines("SELECT caveat FROM part_reliability_overall WHERE part_key = 'POD-22'"))
        .singleElement()
        .asString()
        .contains("do not explain 1 MAF");
  }

  @Test
  void withoutThemPatternsArePointedOutAndNothingIsGuessed() {
    assertThat(
            lines(
                "SELECT part_key, pattern, unit_hours FROM part_fitment JOIN"
                    + " part_reliability_overall USING (part_key) WHERE pattern <>"
                    + " 'installation_records' ORDER BY 1"))
        .containsExactly("HOOK-333|few_aircraft|2924.0", "NOVELTY-55555|first_seen|2924.0");
  }

  @Test
  void cataloguedPartThatNeverFailedHasItsLowerBoundOverBothItsPlaces() {
    // With no failure, the 90% lower bound is the hours over ln 10.
    assertThat(
            lines(
                "SELECT aircraft_type, unit_hours, mtbf, round(mtbf_lower * ln(10), 3)"
                    + " FROM part_reliability_overall WHERE part_key = 'LATCH-9'"))
        .containsExactly("WHOLE|8772.0|null|8772.0");
  }
}
