package dev.rotable.cli.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LateralCommandTest {
  private static final Path EXAMPLE = Path.of("../examples/c141");
  private static final Path SCENARIO = EXAMPLE.resolve("scenario.yaml");

  @Test
  void everyPublishedMeanIsReproducedWithinTwoAircraft() throws IOException {
    List<String> delays = List.of("none", "24", "72");
    double[][] published = {{16.74, 21.27}, {5.99, 6.20}, {12.58, 12.63}};
    for (int delay = 0; delay < delays.size(); delay++) {
      for (int time = 0; time < 2; time++) {
        JsonNode answer =
            Cli.ok(
                    "lateral",
                    SCENARIO,
                    "--lateral-delay-hours=" + delays.get(delay),
                    "--order-ship-days=" + (time == 0 ? 7 : 15),
                    "--replications=300",
                    "--seed=1",
                    "--format=json")
                .json();
        assertThat(answer.get("mean_aircraft_nmcs").asDouble())
            .isCloseTo(published[delay][time], within(2.0));
      }
    }
  }

  @Test
  void analysisOfThePublishedRunsGivesTheirFValues() throws IOException {
    JsonNode answer =
        Cli.ok("lateral", "--runs", EXAMPLE.resolve("published-runs.csv"), "--format=json").json();

    assertThat(answer.get("anova").findValues("f").subList(0, 4))
        .extracting(f -> Math.round(100 * f.asDouble()) / 100.0)
        .containsExactly(670.03, 30.64, 0.98, 25.88);
    assertThat(answer.get("comparisons"))
        .filteredOn(row -> row.get("factor").asText().equals("lateral_delay_hours"))
        .filteredOn(row -> row.get("where").asText().startsWith("order_ship_days"))
        .hasSize(6)
        .allMatch(row -> row.get("differs").asBoolean());
  }

  @Test
  void flagOfASimulationIsRefusedWithRuns() {
    Cli run =
        Cli.run("lateral", "--runs", EXAMPLE.resolve("published-runs.csv"), "--order-ship-days=7");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--order-ship-days is for a scenario");
  }

  @Test
  void experimentRunsUntilEveryTreatmentIsPreciseAndItsRunsReadBack(@TempDir Path folder)
      throws IOException {
    JsonNode answer =
        Cli.ok("lateral", SCENARIO, "--experiment", "--precision=0.5", "--format=json").json();
    Cli runs =
        Cli.ok(
            "lateral", SCENARIO, "--experiment", "--precision=0.5", "--format=csv", "--table=runs");
    Path file = Files.writeString(folder.resolve("runs.csv"), runs.out());

    assertThat(answer.get("treatments"))
        .hasSize(12)
        .allMatch(
            row ->
                row.get("mean_aircraft_nmcs_upper").asDouble()
                    <= row.get("mean_aircraft_nmcs").asDouble() + 0.5);
    assertThat(Cli.ok("lateral", "--runs", file, "--format=json").json().get("anova"))
        .isEqualTo(answer.get("anova"));
  }

  @Test
  void outputDependsOnTheSeedAndNotOnTheThreads() {
    Path everything = EXAMPLE.resolve("extensions.yaml");
    String alone = Cli.ok("lateral", everything, "--replications=70", "--threads=1").out();

    assertThat(Cli.ok("lateral", everything, "--replications=70", "--threads=4").out())
        .isEqualTo(alone)
        .contains("lateral_resupply", "cannibalization", "central_repair");
    assertThat(
            Cli.ok("lateral", everything, "--replications=70", "--seed=2")
                .out()
                .lines()
                .findFirst())
        .isNotEqualTo(alone.lines().findFirst());
  }
}
