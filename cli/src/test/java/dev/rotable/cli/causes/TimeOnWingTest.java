package dev.rotable.cli.causes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two aircraft fly two hours every morning from January to April 2025, and the settings leave out
 * March. Each part's records tell its time on wing in another way.
 */
class TimeOnWingTest {
  private static final String MAFS =
      """
      part_number,aircraft,received_at,action_taken,malfunction,serial_number,installed_serial_number,hours_since_install,wuc,transaction,directive
      SWAPPED,A1,2025-01-10 15:00,R,,S1,,,1110,,
      SWAPPED,A1,2025-01-20 15:00,R,,S2,,,1120,,
      SWAPPED,A1,2025-01-20 17:00,R,,S3,,,1130,,
      SWAPPED,A1,2025-01-25 15:00,R,803,S4,,,1110,,
      SWAPPED,A1,2025-02-04 15:00,T,,S5,,,1110,,
      SWAPPED,A1,2025-04-10 15:00,R,,S6,,,1110,,
      TWIN,A1,2025-01-05 15:00,R,,T1,T3,,2210,,
      TWIN,A1,2025-01-15 15:00,R,,T2,T4,,2210,,
      TWIN,A1,2025-02-15 15:00,R,,T3,T5,,2210,,
      STATED,A1,2025-01-10 15:00,R,,,,500,3310,,
      STATED,A1,2025-01-30 15:00,R,,,,40,3310,,
      LOGGED,A2,2025-01-23 09:00,R,,L1,,,4410,,
      LOGGED,A2,2025-04-11 09:00,R,,L2,,,4410,,
      MODDED,A1,2025-01-03 15:00,R,,,,,5510,,
      MODDED,A1,2025-01-13 15:00,R,,,,,5510,,
      ,A1,2025-01-15 15:00,C,,,,,551,47,AFC-1
      ,A2,2025-01-15 15:00,D,,,,,551,47,AFC-1
      MODDED,A1,2025-04-20 15:00,R,,,,,5510,,
      MODDED,A2,2025-04-20 15:00,R,,,,,5510,,
      """;

  private static final String JOBS_OF_ONE_DAY =
      """
      jcn,part_number,aircraft,received_at,action_taken,serial_number
      AB1005001,TIED,A2,2025-01-05,R,K1
      AB1025004,TIED,A2,2025-01-25,R,K5
      AB1025003,TIED,A2,2025-01-25,R,K4
      AB1025002,TIED,A2,2025-01-25,R,K3
      AB1025001,TIED,A2,2025-01-25,R,K2
      """;

  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void analyse() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    StringBuilder flights = new StringBuilder("departed_at,aircraft,aircraft_type,flight_hours\n");
    LocalDate.of(2025, 1, 1)
        .datesUntil(LocalDate.of(2025, 5, 1))
        .forEach(day -> flights.append(day + " 08:00,A1,T,2\n" + day + " 08:00,A2,T,2\n"));
    Files.writeString(input.resolve("flight.csv"), flights);
    Files.writeString(input.resolve("maf.csv"), MAFS);
    Files.writeString(input.resolve("jobs.csv"), JOBS_OF_ONE_DAY);
    Files.writeString(
        input.resolve("aged.csv"),
        """
        part_number,received_at,action_taken,hours_since_install
        LISTED,2025-01-05,R,100
        LISTED,2025-01-06,R,250
        LISTED,2025-01-07,R,420
        """);
    String units = "part_number,serial_number,hours_since_install\nLISTED,L1,300\nLISTED,L2,90\n";
    Files.writeString(input.resolve("units.csv"), units + "LISTED,L1,300\n");
    Files.writeString(input.resolve("units-again.csv"), units);
    Files.writeString(
        input.resolve("catalog.csv"), "part_number,quantity_per_aircraft,unit_price\nTWIN,2,10\n");
    Files.writeString(
        input.resolve("installation.csv"),
        """
        part_number,aircraft,serial_number,installed_at,removed_at,hours_since_install
        LOGGED,A2,L1,2025-01-01,2025-01-21,
        LOGGED,A2,L2,2025-01-21,,
        LOGGED,A2,L3,2025-04-11,,
        LOGGED,A1,L4,2025-04-21,,
        STATED,A2,X9,,,900
        """);
    Files.writeString(
        input.resolve("rotable.yaml"),
        """
        coverage:
          - {from: 2025-01-01, to: 2025-04-30}
          - {from: 2025-03-01, to: 2025-03-31, covered: false}
        avcal: {replications: 0}
        causes: {repeat_days: 10, monthly_hours: {T: 89}}
        """);
    store = folder.resolve("store");
    Cli.ok("ingest", input, "--store", store);
    Cli.ok("analyze", "--store", store);
  }

  private static List<String> stays(String part) {
    return Cli.lines(
        store,
        """
        SELECT entry_hours::INTEGER, hours::INTEGER, ending || if(is_rough, ', rough', '')
        FROM time_on_wing WHERE part_key = ? ORDER BY aircraft, coalesce(ended_on, '9999-01-01'), installed_on
        """,
        part);
  }

  @Test
  void successiveRemovalsGiveLivesThatStopAtAGap() {
    assertThat(stays("SWAPPED"))
        .containsExactly(
            "0|20|unscheduled_removal",
            "0|3|unscheduled_removal, rough",
            "0|10|scheduled_removal",
            "0|20|cannibalization",
            "0|48|gap_in_records",
            "0|40|on_wing");
  }

  @Test
  void unitsThatCameOffOnOneDayWereOnInTheOrderOfTheirJobs() {
    assertThat(
            Cli.lines(
                store,
                "SELECT serial_number, hours FROM time_on_wing WHERE part_key = 'TIED' AND is_event"
                    + " AND NOT is_rough"))
        .containsExactly("K2|40.0");
  }

  @Test
  void equalLinesOfAListOfUnitsCountAsOftenAsOneFileHasThemAndAreNamed() {
    assertThat(
            Cli.lines(store, "SELECT suspensions, caveat FROM part_life WHERE part_key = 'LISTED'"))
        .singleElement()
        .asString()
        .startsWith("3|")
        .contains("Serial L1 is listed more than once", "rows 2, 4), and counts as 2 units.");
  }

  @Test
  void twoUnitsOnAnAircraftAreFollowedByTheirSerialNumbers() {
    assertThat(stays("TWIN"))
        .containsExactly("0|82|unscheduled_removal", "0|88|gap_in_records", "0|26|gap_in_records");
  }

  @Test
  void statedAgesEnterLateByTheHoursThatTheRecordsDoNotCover() {
    assertThat(stays("STATED"))
        .containsExactly(
            "480|500|unscheduled_removal",
            "0|40|unscheduled_removal",
            "0|58|gap_in_records",
            "840|900|on_wing");
  }

  @Test
  void installationRecordsDateTheLivesAndTheirMafsSayWhyTheyEnded() {
    assertThat(stays("LOGGED"))
        .containsExactly(
            "0|20|on_wing",
            "0|40|unscheduled_removal",
            "140|160|unscheduled_removal",
            "0|40|on_wing");
  }

  @Test
  void kaplanMeierCountsOnlyTheUnitsThatWereSeenAtEachAge() {
    assertThat(
            Cli.lines(
                store,
                "SELECT hours, at_risk, survival FROM part_survival WHERE part_key = 'STATED' ORDER"
                    + " BY hours"))
        .containsExactly("40.0|2|0.5", "500.0|1|0.0");
  }

  @Test
  void directiveOnAWucSplitsTheCoveredHoursOfTheAircraftThatHadIt() {
    assertThat(
            Cli.lines(
                store,
                "SELECT directive, part_key, mtbf_before, mtbf_after, verdict FROM"
                    + " modification_effect"))
        .containsExactly("AFC-1|MODDED|15.0|148.0|too_little_to_tell");
  }

  @Test
  void repeatDefectsAndForecastsFollowTheSettings() {
    assertThat(
            Cli.lines(
                store,
                "SELECT aircraft, coalesce(wuc, 'none'), first_day, last_day, defects,"
                    + " days_with_jobs FROM repeat_defect"))
        .containsExactlyInAnyOrder(
            "A1|11|2025-01-10|2025-01-20|3|2", "A2|none|2025-01-25|2025-01-25|4|1");
    // Four removals in 356 covered hours.
    assertThat(
            Cli.lines(
                store,
                "SELECT round(expected_removals, 9) FROM part_forecast WHERE part_key = 'MODDED'"
                    + " AND months = 12"))
        .containsExactly("12.0");
  }

  @Test
  void reviewOfAMonthThatIsLeftOutSaysSo() {
    assertThat(Cli.ok("review", "--month", "2025-03", "--store", store).out())
        .contains(
            "In March 2025 the MAFs and the flights do not cover the same days",
            "That is not known");
  }
}
