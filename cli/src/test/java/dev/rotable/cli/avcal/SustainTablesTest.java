package dev.rotable.cli.avcal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.ingest.read.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SustainTablesTest {
  private static final Path EXAMPLES = Path.of("..", "examples", "avcal-1989");
  private static final String ITEMS =
      """
      item,aircraft,sortie_rate,stock,bcm_rate,repair_days,unit_price,fill_rate,allowance
      JET,10,1,,,,,,
      RADAR,,,5,0,0,1000,0.5,9
      TUBE,,,0,1,,20,1,90
      """;
  private static final String INDENTURE =
      """
      child,parent,removal_rate,repairs_per_demand
      RADAR,JET,0.1,1
      TUBE,RADAR,0.5,1
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"figure-2", "figure-3"})
  void examplesGiveThePublishedBackordersOfEveryPart(String figure) throws IOException {
    Map<String, JsonNode> ours = new HashMap<>();
    Cli.ok("sustain", EXAMPLES.resolve(figure + ".yaml"), "--format", "json")
        .json()
        .get("parts")
        .forEach(part -> ours.put(part.get("part_key").asText(), part));

    assertThat(Table.read(EXAMPLES.resolve(figure + "-items.csv")).rows())
        .filteredOn(row -> row.optionalNumber("stock").isPresent())
        .hasSameSizeAs(ours.keySet())
        .allSatisfy(
            row ->
                assertThat(ours.get(row.text("item")).get("backorders").asDouble())
                    .isCloseTo(row.number("published_backorders"), within(0.005)));
  }

  @Test
  void figure3GivesThePublishedAwp() throws IOException {
    JsonNode wing =
        Cli.ok("sustain", EXAMPLES.resolve("figure-3.yaml"), "--format", "json")
            .json()
            .get("air_wing");
    assertThat(wing.findValuesAsText("awp")).containsExactly("16", "14", "12", "10", "8");
    assertThat(wing.findValuesAsText("bad_parts")).containsOnly("2");
  }

  @Test
  void whatIfExampleRunsItsFourScenarios() throws IOException {
    JsonNode answer = Cli.ok("sustain", EXAMPLES.resolve("what-if.yaml"), "--format=json").json();
    assertThat(answer.get("summary").findValuesAsText("awp")).containsExactly("16", "2", "10", "0");
  }

  @Test
  void shortfallGivesTheStarverTheDayTheQuantityAndTheCost() throws IOException {
    assertThat(sustain(ITEMS, INDENTURE, "--scenario=lo", "--table=shortfall").out().lines())
        .contains("LO,90,1,RADAR,,40,11,40,40000.0,TUBE");
    assertThat(sustain(ITEMS, INDENTURE, "--scenario=lo", "--table=starved").out().lines())
        .contains("LO,90,1,RADAR,40.0,40.0,TUBE,1,45,900.0,TUBE");
  }

  @Test
  void fillRatesAndAllowancesGiveTheirScenarios() throws IOException {
    assertThat(sustain(ITEMS, INDENTURE, "--replications=0").out().lines().skip(1))
        .map(line -> line.replaceAll(",+$", ""))
        .containsExactly(
            "LO,40,1",
            "LO+R,40,1",
            "LO+C,0,0",
            "LO+R+C,0,0",
            "HI,0,0",
            "HI+R,0,0",
            "HI+C,0,0",
            "HI+R+C,0,0",
            "ALLOWANCE,0,0");
  }

  @Test
  void stockListAddsUpItsLinesAndReportsThoseItCannotPlace() throws IOException {
    Path list = write("plan.csv", "item,stock\ntube,10\nTUBE,20\nWIDGET,3\n");
    Cli run = sustain(ITEMS, INDENTURE, "--stock=" + list, "--sortie-rate=2");
    assertThat(run.out()).contains("PLAN,60,1,");
    assertThat(run.err())
        .contains("left out: 1, the first being row 4", "PLAN does not list 1 of the 2 parts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RADAR,,,5,0,0  | RADAR,,,5,1.5,0 | items.csv row 3: bcm_rate is 1.5 (must be from 0 to 1)
          RADAR,,,5,0,0  | RADAR,,,-5,0,0  | items.csv row 3: stock is -5 (must be 0 or more)
          RADAR,,,5,0,0  | RADAR,,,5,0,    | items.csv row 3: repair_days is missing
          TUBE,,,0       | RADAR,,,0       | items.csv row 4: item RADAR is listed twice
          JET,10,1       | JET,10,         | items.csv row 2: sortie_rate is missing
          TUBE,RADAR     | TUBE,SONAR      | indenture.csv row 3: parent SONAR is not in the items
          TUBE,RADAR     | RADAR,TUBE      | item TUBE has no sorties and no parent
          RADAR,JET      | RADAR,TUBE      | it has a cycle, RADAR in TUBE in RADAR
          JET,0.1        | JET,1e20        | Invalid daily demand for RADAR
          """)
  void faultyTableIsRefusedWithItsPlace(String good, String bad, String message)
      throws IOException {
    Cli run = sustain(ITEMS.replace(good, bad), INDENTURE.replace(good, bad));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          horizon: 90                           | horizon is not a known key
          horizon_days: 0                       | horizon_days is 0 (must be a whole number, from 1
          horizon_days: []                      | horizon_days has 0 values
          scenarios: MID                        | Scenario MID is unknown
          'aircraft_types: {F-4: {aircraft: 2}}' | Aircraft type F-4 is unknown (must be one of JET)
          stock: none.csv                       | none.csv, which does not exist
          site: CV-64                           | apply to the store
          """)
  void faultyScenarioIsRefused(String line, String message) throws IOException {
    Cli run = sustain(ITEMS, INDENTURE, write("scenario.yaml", line).toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void progressGoesToStandardErrorAndOneDayIsSingular() throws IOException {
    Cli run = sustain(ITEMS, INDENTURE, write("day.yaml", "horizon_days: 1").toString());
    assertThat(run.err()).contains("Evaluating the scenarios", "flown in 1 day.");
    assertThat(run.out()).doesNotContain("Evaluating");
  }

  private Cli sustain(String items, String indenture, String... more) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("sustain", "--format=csv"));
    arguments.add("--items=" + write("items.csv", items));
    arguments.add("--indenture=" + write("indenture.csv", indenture));
    arguments.addAll(List.of(more));
    return Cli.run(arguments.toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
