package dev.rotable.cli.avcal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figure 2 of Parsons (1989) as the records of a 90-day deployment, with a few parts added. */
class AvcalStageTest {
  @TempDir static Path folder;
  private static Path store;

  @BeforeAll
  static void analyse() throws IOException {
    StringBuilder mafs =
        new StringBuilder(
            "jcn,site,aircraft_type,level,part_number,action_taken,received_at,completed_at,awp_hours\n");
    StringBuilder supply =
        new StringBuilder(
            "jcn,site,part_number,parent_part_number,quantity,ordered_at,received_at,unit_price\n");
    for (int job = 0; job < 10; job++) {
      LocalDate day = LocalDate.of(2024, 1, 2).plusDays(9L * job);
      String jcn = "AB100100" + job;
      mafs.append(row(jcn, "CV-1,F-14,O,RADAR,R", day, day, job == 0 ? 72 : 71));
      mafs.append(row(jcn, "CV-1,,I,RADAR", job == 9 ? "1" : "C", day, day, 0));
      if (job < 3) {
        supply.append(row(jcn, "CV-1,TUBE,RADAR,2", day, day.plusDays(job == 2 ? 40 : 1), 25));
      }
      if (job == 0) {
        supply.append(row(jcn, "CV-1,FUSE,RADAR,1", day, "", 2));
      }
    }
    mafs.append(row("AB1001020,CV-1,F-14,O,RADAR,R,2023-12-31,2023-12-31,0"));
    mafs.append(row("AB1001021,CV-1,F-14,O,WHEEL,R,2024-03-31,2024-03-31,0"));
    supply.append(row("AB1001030,CV-1,SEAL,GHOST,1,2024-03-30,2024-03-30,1"));

    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(input.resolve("maf.csv"), mafs);
    Files.writeString(input.resolve("supply.csv"), supply);
    Files.writeString(
        input.resolve("flight.csv"),
        """
        departed_at,aircraft,aircraft_type,flight_hours,sorties
        2023-12-31,100,F-14,9,9
        2024-01-05,101,F-14,20,500
        2024-03-05,102,F-14,20,500
        """);
    Files.writeString(
        input.resolve("allowance.csv"),
        "part_number,allowance\nRADAR,2\nFUSE,0\nTUBE,2\nSPARE,8\n");
    Files.writeString(input.resolve("rotable.yaml"), "avcal:\n  resupply_days: [5, 45]\n");
    store = folder.resolve("store");
    Cli.ok("run", input, "--store", store, "--from", "2024-01-01", "--to", "2024-03-30");
  }

  @Test
  void levelsComeFromTheChosenDeploymentAtTheChosenResupplyTimes() {
    assertThat(lines("SELECT * EXCLUDE (site, historical_fill_rate) FROM avcal_level ORDER BY ALL"))
        .containsExactly(
            "FUSE|5|1|1|0",
            "FUSE|45|1|1|0",
            "RADAR|5|10|1|0",
            "RADAR|45|10|1|0",
            "SEAL|5|1|0|1",
            "SEAL|45|1|0|1",
            "TUBE|5|6|2|2",
            "TUBE|45|6|2|4");
  }

  @Test
  void flightsWithoutASiteGiveTheAirWing() {
    assertThat(lines("SELECT site, deployment_days, sorties, aircraft FROM avcal_aircraft"))
        .containsExactly("CV-1|90|1000|2");
  }

  @Test
  void indentureHasThePublishedFactorsAndReportsItsOrphan() {
    assertThat(lines("SELECT * EXCLUDE (site, units_per_order) FROM avcal_indenture ORDER BY ALL"))
        .containsExactly(
            "FUSE|part|RADAR|0.1|1.0",
            "RADAR|aircraft|F-14|0.01|1.0",
            "SEAL|unknown|null|0.001|0.0",
            "TUBE|part|RADAR|0.6|0.5");
    assertThat(lines("SELECT fault, part_key, parent FROM avcal_indenture_fault"))
        .containsExactly("parent_not_seen|SEAL|GHOST");
  }

  @Test
  void publishedStockAsAnAllowanceHaltsOneAction() {
    assertThat(
            lines(
                "SELECT aircraft_type, awp, bad_parts FROM awp_summary"
                    + " WHERE scenario = 'ALLOWANCE' AND horizon_days = 90 AND tolerated = 0"))
        .containsExactly("F-14|1|1");
    assertThat(
            lines(
                "SELECT part_key, runs_out_day, cover_units, starved_by, starver_cover_cost"
                    + " FROM awp_shortfall WHERE scenario = 'ALLOWANCE'"))
        .containsExactly("RADAR|68|1|TUBE|100.0");
  }

  @Test
  void historyCarriesOpenBackordersFromMonthToMonth() {
    assertThat(
            lines(
                "SELECT part_key, month(month), demands, stockouts, open_backorders"
                    + " FROM avcal_history WHERE part_key IN ('FUSE', 'TUBE') ORDER BY ALL"))
        .containsExactly("FUSE|1|1|1|1", "FUSE|2|0|0|1", "FUSE|3|0|0|1", "TUBE|1|6|2|2");
  }

  @Test
  void theFourTablesOfThePaperCountEveryPart() {
    assertThat(
            lines("SELECT measure, total, matched FROM avcal_catalog_coverage ORDER BY position"))
        .containsExactly("items|4|4", "units|12|12", "items_above_5|1|1", "parts_in_use|4|3");
    assertThat(lines("SELECT max_difference, parts FROM avcal_resupply_sensitivity ORDER BY ALL"))
        .containsExactly("0|3", "2|4", "10|4");
    assertThat(lines("SELECT difference, parts FROM avcal_allowance_comparison ORDER BY position"))
        .containsExactly("< -3|0", "-3 to -1|1", "0|1", "1 to 3|1", "> 3|0");
    assertThat(lines("SELECT category, parts FROM avcal_part_category WHERE parts > 0"))
        .containsExactlyInAnyOrder("aircraft_removed_repairable|1", "aimd_removed_consumable|3");
  }

  @Test
  void sustainTakesANewTempoAndAStockList() throws IOException {
    Files.writeString(folder.resolve("mine.csv"), "part_number,stock\nradar,5\n");
    Path scenario =
        Files.writeString(
            folder.resolve("surge.yaml"),
            "stock: mine.csv\naircraft_types: {f-14: {aircraft: 20, sortie_rate: 5}}\n");
    assertThat(Cli.ok("sustain", scenario, "--store", store, "--format=csv").out())
        .contains("CV-1,MINE,31,1,");
  }

  @Test
  void sustainRefusesWhatTheStoreLacks() {
    assertThat(Cli.run("sustain", "--store", store, "--site", "CV-2").err())
        .contains("Site CV-2 has no demands and flights in the store. These have: CV-1");
    assertThat(Cli.run("sustain", "--store", store, "--resupply-days", 90).err())
        .contains("levels for resupply times of [5, 45] days, not 90");
  }

  private static List<String> lines(String sql) {
    return Cli.lines(store, sql);
  }

  private static String row(Object... cells) {
    return String.join(",", Stream.of(cells).map(Object::toString).toList()) + "\n";
  }
}
