package dev.rotable.cli.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The demo's planted causes, in the views and as {@code part} and {@code review} tell them. */
class DemoCausesTest {
  @Test
  void eachPlantedCauseIsNamedAndNoPartIsGivenAnothersCause() throws IOException {
    assertThat(
            lines(
                "SELECT pattern, part_key FROM part_life WHERE pattern IN ('wear_out',"
                    + " 'infant_mortality')"))
        .containsExactlyInAnyOrder(
            "wear_out|" + part("wear_out"), "infant_mortality|" + part("infant_mortality"));
    assertThat(lines("SELECT part_key, aircraft FROM aircraft_outlier"))
        .containsExactly(part("bad_aircraft") + "|" + truth("bad_aircraft")[2]);
    assertThat(lines("SELECT serial_number FROM serial_outlier WHERE part_key LIKE '01999900_'"))
        .containsExactly(truth("bad_unit")[2]);
    assertThat(lines("SELECT part_key FROM part_trend WHERE is_rising AND step_month IS NULL"))
        .contains(part("slow_trend"));
    assertThat(lines("SELECT DISTINCT part_key, value FROM alert_cause WHERE is_significant"))
        .containsExactly(part("new_malfunction") + "|900");
    assertThat(
            lines("SELECT part_key FROM modification_effect WHERE verdict IN ('helped', 'worse')"))
        .containsExactly(part("modification"));
    assertThat(lines("SELECT wuc FROM wuc_alert WHERE is_current")).contains("74");
    assertThat(DemoStore.summary())
        .contains("Wear-out:", "Infant mortality:", "Bad aircraft:", "Bad unit:", "Modification:")
        .contains("Slowly getting worse:", "Why it is getting worse:");
  }

  @Test
  void screensUseTheUnitHoursAndRatedRemovalsOfTheRateViews() {
    assertThat(
            lines(
                """
                SELECT count(*) > 1000, count(*) FILTER (
                  a.recent_events <> r.rated_unscheduled_removals
                  OR abs(a.rate_per_1000_hours - 1000 * r.rated_unscheduled_removals / r.unit_hours) > 1e-9)
                FROM alert_level AS a JOIN part_reliability AS r USING (aircraft_type, part_key, month)
                WHERE window_months = 3
                """))
        .containsExactly("true|0");
  }

  @Test
  void partIsFoundByKeyNumberOrNameAndItsForecastIsThatOfTheView() throws IOException {
    String key = part("wear_out");
    String number =
        lines("SELECT lower(replace(part_number, '-', ' ')) FROM part WHERE part_key = ?", key)
            .get(0);
    JsonNode answer = ask("part", key, "--format", "json").json();
    assertThat(ask("part", number, "--format", "json").json()).isEqualTo(answer);
    assertThat(ask("part", "fuel boost pump").out())
        .contains(key, "It wears out", "costs least", "A unit costs $2,400", "Its allowance is");
    assertThat(answer.findValue("expected_removals").asText())
        .isEqualTo(
            lines(
                    "SELECT expected_removals FROM part_forecast WHERE months = 12 AND part_key ="
                        + " ?",
                    key)
                .get(0));
  }

  @Test
  void forecastFollowsThePlannedFlying() throws IOException {
    String key = part("bad_aircraft");
    double mtbur =
        Double.parseDouble(
            lines("SELECT mtbur FROM part_reliability_overall WHERE part_key = ?", key).get(0));
    JsonNode planned =
        ask("part", key, "--flight-hours", "f-18=5000", "--table", "forecast", "--format", "json")
            .json();
    assertThat(planned.findValue("expected_removals").asDouble())
        .isCloseTo(5000 / mtbur, within(1e-6));
  }

  @Test
  void forecastGoesByAgesOrSaysWhyNot() {
    assertThat(
            lines(
                "SELECT DISTINCT pattern FROM part_forecast JOIN part_life USING (part_key) WHERE"
                    + " basis = 'ages'"))
        .contains("wear_out", "random")
        .doesNotContain("mixed");
    assertThat(lines("SELECT part_key FROM part_forecast WHERE basis <> 'ages' AND note IS NULL"))
        .isEmpty();
  }

  @Test
  void badQuestionsAreRefusedWithTheReason() {
    assertThat(refusal("part", "pump")).contains("\"pump\" fits", "Name one by the key");
    assertThat(refusal("part", "'; DROP %")).contains("No part in the store");
    assertThat(refusal("part", "019999001", "--flight-hours", "B-52=5")).contains("B-52", "F-18");
    assertThat(refusal("review", "--month", "2031-01")).contains("from 2024-07 to 2025-06");
    assertThat(refusal("review", "--month", "June")).contains("must be YYYY-MM");
  }

  @Test
  void reviewSortsAlertsIntoNewContinuingAndClearedAsPlainSqlDoes() throws IOException {
    for (String month : List.of("2025-04", "2025-06")) {
      JsonNode alerts =
          ask("review", "--month", month, "--table", "alerts", "--format", "json").json();
      assertThat(
              alerts
                  .valueStream()
                  .filter(alert -> alert.hasNonNull("part_key"))
                  .map(
                      alert ->
                          alert.path("status").asText() + "|" + alert.path("part_key").asText()))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              lines(
                  """
                  SELECT CASE WHEN count(*) = 2 THEN 'continuing' WHEN max(month) = $1::DATE THEN 'new' ELSE 'cleared' END, part_key
                  FROM part_alert WHERE month IN ($1::DATE, $1::DATE - INTERVAL 1 MONTH) GROUP BY part_key, aircraft_type
                  """,
                  month + "-01"));
    }
  }

  @Test
  void firstMonthHasAReviewButNoChanges() throws IOException {
    JsonNode review = ask("review", "--month", "2024-07", "--format", "json").json();
    assertThat(review.findValue("removal_changes")).isEmpty();
    assertThat(review.findValue("unscheduled_removals").asText())
        .isEqualTo(
            lines("SELECT unscheduled_removals FROM activity_by_month WHERE month = '2024-07-01'")
                .get(0));
    assertThat(review.toString()).contains("The month before has no MAF");
  }

  private static Cli ask(Object... arguments) {
    return Cli.ok(withStore(arguments));
  }

  private static String refusal(Object... arguments) {
    Cli run = Cli.run(withStore(arguments));
    assertThat(run.exit()).isEqualTo(2);
    return run.err();
  }

  private static Object[] withStore(Object... arguments) {
    return Stream.concat(Stream.of(arguments), Stream.of("--store", DemoStore.folder())).toArray();
  }

  private static List<String> lines(String sql, Object... parameters) {
    return Cli.lines(DemoStore.folder(), sql, parameters);
  }

  private static String part(String cause) throws IOException {
    return truth(cause)[1];
  }

  private static String[] truth(String cause) throws IOException {
    return Files.readAllLines(DemoStore.input().resolve("truth/causes.csv")).stream()
        .filter(line -> line.startsWith(cause))
        .findFirst()
        .orElseThrow()
        .split(",", -1);
  }
}
