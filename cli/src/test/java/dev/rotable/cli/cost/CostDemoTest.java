package dev.rotable.cli.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model against plain SQL over the synthetic deployment's records. */
class CostDemoTest {
  @Test
  void labourHoursEqualTheRecordedManHoursOfEachTypeAndWuc() {
    List<Row> rows =
        Cli.rows(
            DemoStore.folder(),
            """
            WITH flown AS (SELECT aircraft_type, sum(flight_hours) AS hours FROM flight GROUP BY ALL),
            recorded AS (
              SELECT aircraft_type, coalesce(wuc, '') AS wuc, sum(man_hours) AS recorded
              FROM maf WHERE aircraft_type IS NOT NULL GROUP BY ALL),
            modelled AS (
              SELECT aircraft_type, coalesce(wuc, '') AS wuc, sum(labor_hours_per_flight_hour * hours) AS modelled
              FROM dependability_cost JOIN flown USING (aircraft_type) GROUP BY ALL)
            SELECT coalesce(recorded, 0) AS recorded, coalesce(modelled, 0) AS modelled
            FROM recorded FULL JOIN modelled USING (aircraft_type, wuc)
            """);
    assertThat(rows)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            row ->
                assertThat(row.number("modelled")).isCloseTo(row.number("recorded"), within(1e-6)));
  }

  @Test
  void monthsAndMaterialAddUpToTheWholeHistory() {
    assertThat(sum("cost", "dependability_cost_monthly"))
        .isCloseTo(sum("cost", "dependability_cost"), within(0.01));
    assertThat(sum("cost", "dependability_cost_trend WHERE window_months = 1"))
        .isCloseTo(sum("cost", "dependability_cost"), within(0.01));
    assertThat(sum("material_cost", "dependability_cost_monthly"))
        .isCloseTo(sum("cost", "cost_material WHERE is_counted"), within(1.0));
    assertThat(sum("units", "cost_material WHERE treatment <> 'expendable_removed'"))
        .isEqualTo(sum("quantity", "supply"));
  }

  @Test
  void commandAgreesWithTheViews() throws IOException {
    JsonNode answer = Cli.ok("cost", "--store", DemoStore.folder(), "--format", "json").json();
    assertThat(answer.get("total_cost").asDouble())
        .isCloseTo(sum("annual_cost", "dependability_cost"), within(0.01));
    assertThat(answer.get("drivers")).hasSize((int) sum("is_driver::INTEGER", "cost_driver"));
  }

  @Test
  void exportedInputsCostTheSameAsAScenario(@TempDir Path folder) throws IOException {
    Path store = DemoStore.folder();
    Files.writeString(
        folder.resolve("inputs.csv"),
        Cli.ok("cost", "--store", store, "--table", "inputs", "--format", "csv").out());
    Row fleet =
        Cli.rows(
                store,
                "FROM cost_fleet WHERE window_months = 0 AND NOT is_shared ORDER BY jobs DESC")
            .get(0);
    String type = fleet.text("aircraft_type");
    Path scenario =
        Files.writeString(
            folder.resolve("own.yaml"),
            "{aircraft_type: %s, flight_hours: %s, hours_per_flight: 2, components: inputs.csv}"
                .formatted(type, fleet.number("annual_flight_hours")));
    assertThat(Cli.ok("cost", scenario, "--format", "json").json().get("total_cost").asDouble())
        .isCloseTo(
            sum("annual_cost", "dependability_cost WHERE aircraft_type = '" + type + "'"),
            within(0.01));
  }

  @Test
  void demoShowsItsCostDriversAndOwnsUpToAssumedRates() {
    assertThat(DemoStore.summary()).contains("Cost drivers: ").contains("with assumed rates");
  }

  private static double sum(String column, String from) {
    return Cli.rows(DemoStore.folder(), "SELECT sum(" + column + ")::DOUBLE AS sum FROM " + from)
        .get(0)
        .number("sum");
  }
}
