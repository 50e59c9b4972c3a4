package dev.rotable.cli.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Meadows (1994), from the example files. */
class CostPublishedTest {
  private static final Path F404 = Path.of("..", "examples", "f404");

  @ParameterizedTest
  @CsvSource({
    "27-41, 64357638", "27-42, 51745932", "27-43, 23347172", "27-44, 34666044",
    "27-45, 36603718", "27-46, 7834457", "27-47, 2019781", "27, 220574741"
  })
  void materialOfEachModuleIsAsPublished(String module, double dollars) throws IOException {
    assertThat(row(cost("scenario.yaml").get("assemblies"), module).get("material_cost").asDouble())
        .isCloseTo(dollars, withinPercentage(0.0001));
  }

  @Test
  void totalsStandAtTheTopOfTheJson() throws IOException {
    JsonNode answer = cost("scenario.yaml");
    assertThat(answer.get("material_cost").asDouble()).isCloseTo(220_574_715, within(1.0));
    assertThat(answer.get("total_cost").asDouble())
        .isCloseTo(
            answer.get("material_cost").asDouble()
                + answer.get("labor_cost").asDouble()
                + answer.get("other_cost").asDouble(),
            within(0.01));
  }

  @Test
  void sprayBarTakesItsPublishedShareOfAfterburnerLabour() throws IOException {
    double labor =
        row(cost("scenario.yaml").get("components"), "27-46-V00-000").get("labor_cost").asDouble();
    assertThat(labor).isCloseTo(2_683_424, within(1.0));
    assertThat(labor / 8_595_620).isCloseTo(0.312, within(0.0005));
  }

  @Test
  void forecastGivesThePublishedMaterialBeforeAndAfter() throws IOException {
    JsonNode answer = cost("forecast.yaml");
    assertThat(answer.get("baseline_material_cost").asDouble()).isCloseTo(80_815_619, within(10.0));
    assertThat(answer.get("material_cost").asDouble()).isCloseTo(130_149_966, within(2.0));
    assertThat(answer.get("changes")).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "27-41-000-000, 458",
    "27-42-000-000, 655",
    "27-44-000-000, 673",
    "27-45-000-000, 421"
  })
  void serviceLivesGiveThePublishedMtbursButForTheirRounding(String asn, double mtbur)
      throws IOException {
    assertThat(row(cost("life-change.yaml").get("inputs"), asn).get("mtbur").asDouble())
        .isCloseTo(mtbur, within(1.5));
  }

  @Test
  void modificationPaysBackFromItsSaving() throws IOException {
    JsonNode answer = cost("modification.yaml");
    assertThat(answer.get("one_off_cost").asDouble()).isEqualTo(750_000 + 218 * 4000);
    assertThat(answer.get("payback_years").asDouble())
        .isCloseTo(1_622_000 / answer.get("annual_saving").asDouble(), within(1e-9));
    assertThat(answer.get("stations").findValuesAsText("station")).containsExactly("HOME", "SHIP");
  }

  private static JsonNode cost(String scenario) throws IOException {
    return Cli.ok("cost", F404.resolve(scenario), "--format", "json").json();
  }

  private static JsonNode row(JsonNode table, String asn) {
    return table.get(table.findValuesAsText("asn").indexOf(asn));
  }
}
