package dev.rotable.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A removal log from end to end, first alone and then with meter readings. */
class OtherFleetsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void logIsRankedByCountAndThenRatedByHoursAndCycles() throws IOException {
    Path store = folder.resolve("store");
    file(
        "rotable.yaml",
        """
        files:
          - {match: log.csv, only: {Status: Closed}}
          - {match: "meter-*", units: {flight_hours: meter, cycles: meter}}
        """);
    Path log =
        file(
            "log.csv",
            """
            Removal date,Reg,Fleet,ATA,P/N,S/N,Description,Reason,Status
            2024-02-05,N1,X,30-10,P1,7,Valve,Unscheduled,Closed
            2024-02-05,N1,X,30-20,P1,7,Valve,Unscheduled,Closed
            2024-03-25,N1,X,30-10,P1,7,Valve,No fault found,Closed
            2024-03-20,N1,X,80-11,,8,Starter,Scheduled,Closed
            2024-03-21,N1,X,80-11,P2,9,Starter,Unscheduled,Open
            ,N1,X,80-11,P2,9,Starter,Unscheduled,Closed
            """);
    assertThat(Cli.ok("run", log, "--store", store).err())
        .containsSubsequence(
            "1 of 6 rows were rejected, as in row 7: received_at is missing. If another column",
            "6 rows read = 4 accepted + 0 repeated or superseded + 1 rejected + 1 left out",
            "Fails most: Valve (P1), with 2 of the 2 failures",
            "30 (Ice and rain protection)",
            "The aircraft with most failures is N1,",
            "No MAF gives man-hours.");
    assertThat(Cli.lines(store, "SELECT rows_read, rejected, left_out FROM row_account"))
        .containsExactly("6|1|1");
    assertThat(
            Cli.lines(
                store,
                "SELECT wuc, system_name, failures, unscheduled_removals, mtbf"
                    + " FROM wuc_reliability_overall ORDER BY wuc"))
        .containsExactly(
            "30|Ice and rain protection|2|3|null",
            "3010|Ice and rain protection|1|2|null",
            "3020|Ice and rain protection|1|1|null",
            "80|Starting|0|0|null",
            "8011|Starting|0|0|null");
    assertThat(Cli.lines(store, "SELECT action_name, actions FROM activity_by_action"))
        .containsExactly("removed and replaced|4");
    assertThat(Cli.lines(store, "SELECT removal_jobs FROM repeat_serial")).containsExactly("3");
    assertThat(store.resolve("report.html"))
        .content()
        .contains("Parts that fail most", "Failures by ATA section");

    String header = "date,tail,hours,landings\n";
    Path march = file("meter-a.csv", header + "2024-03-31,N1,100,3100\n");
    Path earlier =
        file("meter-b.csv", header + "2024-02-29,N1,5100,3050\n2024-01-31,N1,5000,3000\n");
    assertThat(Cli.ok("run", march, earlier, "--store", store).err())
        .contains("On 31 March 2024, the meter reading 100.0 of N1", "reset or replaced");
    assertThat(
            Cli.lines(
                store,
                "SELECT unit_hours, mtbf, unit_cycles, failures_per_1000_cycles,"
                    + " removals_per_1000_cycles FROM part_reliability_overall WHERE part_key ="
                    + " 'P1'"))
        .containsExactly("200.0|100.0|100.0|20.0|30.0");
  }

  @Test
  void initPointsToTheValuesThatItOffersToExplain() throws IOException {
    Path log = file("log.csv", "Removal date,P/N,Reason\n2024-02-05,P1,Squawk 7\n");
    assertThat(Cli.ok("init", log).err()).contains("Nothing in it needs", "It also lists values");
  }

  @Test
  void initWritesBesideTheInputAndReplacesNothingUnasked() throws IOException {
    Path legs = file("legs.csv", "date,tail,air time\n2024-01-15,N1,300\n2024-01-15,N1,240\n");
    assertThat(Cli.run("inspect", legs).exit()).isEqualTo(2);
    assertThat(Cli.ok("init", legs).err()).contains("Settle the line marked CHECK");
    assertThat(Cli.ok("inspect", legs).out()).contains("2 accepted");
    assertThat(Cli.run("init", legs).err()).contains("exists already");
  }
}
