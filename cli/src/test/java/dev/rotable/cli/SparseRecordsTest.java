package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The models on records with no prices and no shop, and with man-hours in the first month only. */
class SparseRecordsTest {
  @TempDir static Path folder;
  private static Path store;
  private static Cli run;

  @BeforeAll
  static void analyse() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(
        input.resolve("maf.csv"),
        """
        jcn,aircraft_type,level,wuc,part_number,action_taken,malfunction,received_at,man_hours
        AAA010001,F-14,O,2911,PUMP-1,R,070,2024-01-10,2
        AAA040002,F-14,O,2911,PUMP-1,R,070,2024-02-09,
        """);
    Files.writeString(
        input.resolve("flight.csv"),
        """
        departed_at,aircraft,aircraft_type,flight_hours,sorties
        2024-01-01,1,F-14,400,200
        2024-02-01,1,F-14,600,300
        """);
    store = folder.resolve("store");
    run = Cli.ok("run", input, "--store", store);
  }

  @Test
  void costsThatNoRecordGivesAreBlank() throws IOException {
    JsonNode answer =
        Cli.ok("cost", "--store", store, "--format=json", "--report", folder.resolve("cost.html"))
            .json();
    assertThat(answer.get("total_cost").asDouble())
        .isPositive()
        .isEqualTo(answer.get("labor_cost").asDouble());
    assertThat(answer.findValues("material_cost")).isNotEmpty().allMatch(JsonNode::isNull);
    assertThat(answer.get("spares_investment").isNull()).isTrue();
    assertThat(answer.get("notes").toString())
        .contains("A blank cost is unknown", "1 of 1 component makes");
  }

  @Test
  void monthsWithNeitherManHoursNorPricesHaveNothingToCost() {
    Cli refused = Cli.run("cost", "--store", store, "--months=1");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("has nothing to cost", "man_hours", "unit_price");
  }

  @Test
  void rateOfAPartThatNoCatalogListsSaysThatOneIsAssumed() {
    assertThat(Cli.lines(store, "SELECT caveat FROM part_reliability_overall"))
        .singleElement()
        .asString()
        .contains("One on each aircraft is assumed");
    assertThat(run.err())
        .contains("(MTBF). One on each aircraft is assumed", "rates of 1 part assume one");
  }

  @Test
  void stockThatNoWaitOnRecordRevealsIsCalledAssumed() {
    assertThat(run.err())
        .contains("on its assumed stock", "No record tells its stock")
        .doesNotContain("reconstructed stock");
    assertThat(Cli.ok("sustain", "--store", store, "--replications=0").out())
        .contains("no record tells how long a demand waited");
  }

  @Test
  void summaryAsksOnceForShopRecordsAndCountsNoInductionsWithoutThem() {
    assertThat(run.err()).containsOnlyOnce("Load shop").doesNotContain("0 inductions");
  }

  @Test
  void sparesWithoutPricesAreRefusedWithoutNamingASite() {
    assertThat(Cli.run("spares", "--store", store).err()).contains("No part has a price");
  }

  @Test
  void storeWithNoPoolIsRefused() {
    Cli refused = Cli.run("pool", "--store", store);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("no pool to replay", "I-level MAFs");
  }
}
