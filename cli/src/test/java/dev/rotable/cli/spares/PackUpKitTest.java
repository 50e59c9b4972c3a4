package dev.rotable.cli.spares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** McDonell's SH-60B kit: his published figures, and bounds on the optimum found independently. */
class PackUpKitTest {
  private static final Path EXAMPLE = Path.of("..", "examples", "sh60b");

  @Test
  void marginalAnalysisGivesThePublishedKit() throws IOException {
    JsonNode answer = spares("--resupply-days", 17.5, "--target", 0.824, "--method", "marginal");
    assertThat(answer.get("cost").asDouble()).isEqualTo(5_222_378.30);
    assertThat(answer.get("availability").asDouble()).isCloseTo(0.8295, within(5e-5));
    assertThat(answer.get("ceiling").asDouble()).isCloseTo(0.9520, within(5e-5));
    assertThat(answer.get("units").asInt()).isEqualTo(548);
    assertThat(answer.get("items_stocked").asInt()).isEqualTo(424);
    JsonNode curve = answer.get("curve");
    assertThat(curve.size()).isBetween(20, 25);
    assertThat(curve.get(curve.size() - 1).get("cost")).isEqualTo(answer.get("cost"));
  }

  @ParameterizedTest
  @CsvSource({"17.5, 5166070, 5169700", "13, 4524950, 4528570"})
  void theDefaultMethodProvesTheCheapestKit(double days, double least, double most)
      throws IOException {
    JsonNode answer = spares("--resupply-days", days, "--target", 0.824);
    assertThat(answer.get("cost").asDouble()).isBetween(least, most);
    assertThat(answer.get("availability").asDouble()).isGreaterThanOrEqualTo(0.824);
    assertThat(answer.get("gap").asDouble()).isZero();
    JsonNode aCentLess =
        spares("--resupply-days", days, "--budget", answer.get("cost").asDouble() - 0.01);
    assertThat(aCentLess.get("availability").asDouble()).isBetween(0.8239, 0.824);
  }

  @Test
  void theEngineEntersTheMarginalKitAtThirteenDays() throws IOException {
    JsonNode at12 = spares("--resupply-days", 12, "--target", 0.824, "--method", "marginal");
    JsonNode at13 = spares("--resupply-days", 13, "--target", 0.824, "--method", "marginal");
    assertThat(item(at12, "563").get("units").asInt()).isZero();
    assertThat(item(at13, "563").get("units").asInt()).isOne();
    assertThat(at13.get("cost").asDouble()).isCloseTo(5_059_820, within(0.5));
  }

  @Test
  void protectionGivesThePublishedLevelsAndResponseTimes() throws IOException {
    JsonNode answer = spares("--resupply-days", 45, "--protection", 0.95, "--mode", "fixed");
    assertThat(
            Stream.of("38", "107", "109", "112", "141")
                .map(reference -> item(answer, reference))
                .map(
                    item ->
                        String.format(
                            Locale.ROOT,
                            "%s %.4f",
                            item.get("units"),
                            item.get("response_days").asDouble())))
        .containsExactly("1 2.2849", "0 45.0000", "1 6.7943", "2 1.5627", "4 0.5603");
    assertThat(answer.get("response_days").asDouble()).isCloseTo(7.8968, within(5e-4));
    assertThat(answer.get("cost").asDouble()).isCloseTo(4_201_733, within(0.5));
    assertThat(answer.at("/summary/0/items_stocked").asInt()).isEqualTo(135);
    assertThat(answer.at("/summary/0/units").asInt()).isEqualTo(165);
  }

  @Test
  void slowerResupplyCostsMoreAndWorsensTheKeptKit() throws IOException {
    JsonNode sweep =
        spares(
                "--resupply-days",
                17.5,
                "--target",
                0.824,
                "--sweep",
                "resupply-days=17.5,30",
                "--sweep",
                "cost=2",
                "--sweep",
                "mttr-days=1")
            .get("sweep");
    assertThat(sweep.at("/0/kept_availability")).isEqualTo(sweep.at("/0/availability"));
    assertThat(sweep.at("/1/cost").asDouble()).isGreaterThan(sweep.at("/0/cost").asDouble());
    assertThat(sweep.at("/1/kept_fill_rate").asDouble())
        .isLessThan(sweep.at("/0/kept_fill_rate").asDouble());
    assertThat(sweep.at("/2/cost").asDouble()).isEqualTo(2 * sweep.at("/0/cost").asDouble());
    assertThat(sweep.at("/3/cost").isNull()).isTrue();
  }

  @Test
  void anUnreachableTargetNamesTheCeiling() {
    Cli refused = Cli.run("spares", EXAMPLE.resolve("scenario.yaml"), "--target", 0.96);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("the ceiling is 0.9520");
  }

  private static JsonNode spares(Object... flags) throws IOException {
    return Cli.ok(
            Stream.concat(
                    Stream.of(
                        "spares",
                        "--items",
                        EXAMPLE.resolve("items.csv"),
                        "--mttr-days",
                        0.062,
                        "--format",
                        "json"),
                    Stream.of(flags))
                .toArray())
        .json();
  }

  private static JsonNode item(JsonNode answer, String reference) {
    return answer
        .get("levels")
        .valueStream()
        .filter(level -> level.get("reference").asText().equals(reference))
        .findFirst()
        .orElseThrow();
  }
}
