package dev.rotable.cli.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CostAnswerTest {
  private static final String FLEET =
      "aircraft: 10\nflight_hours_per_aircraft: 100\ncomponents: parts.csv\n";

  @TempDir Path folder;

  @Test
  void totalsStandAtTheTopOfTheJson() throws IOException {
    JsonNode answer = published("scenario.yaml");
    assertThat(answer.get("material_cost").asDouble()).isCloseTo(220_574_715, within(1.0));
    assertThat(answer.get("total_cost").asDouble())
        .isCloseTo(
            answer.get("material_cost").asDouble()
                + answer.get("labor_cost").asDouble()
                + answer.get("other_cost").asDouble(),
            within(0.01));
  }

  @Test
  void proposalShowsItsChangesAndStations() throws IOException {
    assertThat(published("forecast.yaml").get("changes")).hasSize(4);
    assertThat(published("modification.yaml").get("stations").findValuesAsText("station"))
        .containsExactly("HOME", "SHIP");
  }

  @Test
  void misspeltColumnsUnpricedItemsAndAssumedRatesAreAllPointedOut() throws IOException {
    JsonNode answer = cost(FLEET, "asn,mtbur,prise\n11,100,5\n").json();
    assertThat(answer.get("notes").toString())
        .contains("1 column not used: prise")
        .contains("Assumptions, not your figures: line_labor_rate");
    assertThat(answer.get("unpriced").findValuesAsText("asn")).containsExactly("11");
  }

  @Test
  void totalOfZeroIsBlankOnlyIfAPriceIsMissing() throws IOException {
    assertThat(cost(FLEET, "asn,mtbur\n11,100\n").json().get("total_cost").isNull()).isTrue();
    assertThat(cost(FLEET, "asn,mtbur,price\n11,100,0\n").json().get("total_cost").isNumber())
        .isTrue();
  }

  @Test
  void comparisonLeavesOutWhatNeitherSideKnows() throws IOException {
    String proposal = "proposal:\n  changes:\n    - asn: '11'\n      scale: {mtbur: 2}\n";
    assertThat(
            cost(FLEET + proposal, "asn,mtbur\n11,100\n")
                .json()
                .get("comparison")
                .findValuesAsText("cost"))
        .contains("labor_cost")
        .doesNotContain("total_cost", "spares_investment");
  }

  private Cli cost(String scenario, String parts) throws IOException {
    Files.writeString(folder.resolve("parts.csv"), parts);
    return Cli.run(
        "cost", Files.writeString(folder.resolve("case.yaml"), scenario), "--format", "json");
  }

  private static JsonNode published(String scenario) throws IOException {
    return Cli.ok("cost", Path.of("..", "examples", "f404", scenario), "--format", "json").json();
  }
}
