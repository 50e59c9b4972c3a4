package dev.rotable.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.avcal.SiteRow.AwpRow;
import dev.rotable.sql.Database;
import dev.rotable.studies.Studies;
import dev.rotable.studies.cost.CostStudy;
import dev.rotable.synthetic.Deployment;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AskEveryQuestionTest {
  @Test
  void answersAgreeWithTheViewsOfASyntheticStore(@TempDir Path folder) {
    Path extracts = folder.resolve("extracts");
    Deployment.defaults().withParts(100).withRecords(3000).writeTo(extracts);

    AskEveryQuestion.Answers answers =
        AskEveryQuestion.ask(extracts, folder.resolve("store"), Path.of("c141", "scenario.yaml"));

    CostStudy cost = answers.cost();

    assertThat(answers.spares().kit().cost()).isPositive().isLessThanOrEqualTo(2_000_000);
    assertThat(answers.lateral().readiness().completed().replications()).isEqualTo(30);
    try (Database database = Studies.of(folder.resolve("store")).database()) {
      // With less flying the work shrinks in step, and the spares held shrink less.
      double annual = cost.outcome().annual().total();
      double share = 20_000 * cost.outcome().perFlightHour().orElseThrow() / annual;
      double spares =
          database
              .rows("SELECT sum(annual_cost) AS n FROM dependability_cost WHERE element = 'spares'")
              .get(0)
              .number("n");
      assertThat(share).isStrictlyBetween(0.0, 1.0);
      assertThat(cost.forecast().orElseThrow().cost().expected())
          .isStrictlyBetween(share * annual, share * (annual - spares) + spares);

      assertThat(answers.pool().replay().orElseThrow().shortage().daysShort())
          .isPositive()
          .isEqualTo(
              whole(database, "SELECT max(days_saved_by_next_spare) AS n FROM pool_next_spare"));
      assertThat(
              answers.sustain().sites().stream()
                  .flatMap(site -> site.rows(AwpRow.class).stream())
                  .filter(
                      row ->
                          row.scenario().equals("LO")
                              && row.aircraftType() == null
                              && row.tolerated() == 0)
                  .mapToLong(AwpRow::awp)
                  .sum())
          .isPositive()
          .isEqualTo(
              whole(
                  database,
                  "SELECT sum(awp) AS n FROM awp_air_wing WHERE scenario = 'LO' AND tolerated = 0"
                      + " AND horizon_days = 90"));
    }
  }

  private static long whole(Database database, String query) {
    return database.rows(query).get(0).whole("n");
  }
}
