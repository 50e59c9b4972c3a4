package dev.rotable.cli.spares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class StoredSparesTest {
  @Test
  void theRecommendationBeatsThePresentAllowanceAtItsCost() {
    assertThat(Cli.rows(DemoStore.folder(), "FROM spares_site"))
        .isNotEmpty()
        .allSatisfy(
            site -> {
              assertThat(site.number("recommended_cost"))
                  .isLessThanOrEqualTo(site.number("present_cost"));
              assertThat(site.number("recommended_availability"))
                  .isGreaterThan(site.number("present_availability"));
              assertThat(site.number("purchase_cost") - site.number("excess_value"))
                  .isCloseTo(
                      site.number("recommended_cost") - site.number("present_cost"), within(0.02));
              assertThat(site.number("gap")).isLessThan(0.001);
            });
    assertThat(DemoStore.summary()).contains("Buy first at ");
  }

  @Test
  void demandsAndAllowancesAgreeWithTheOtherViews() {
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                """
                SELECT site, part_key FROM spares_recommendation AS r
                LEFT JOIN allowance AS a USING (site, part_key)
                LEFT JOIN (SELECT site, part_key, count(*) AS n FROM supply GROUP BY ALL) USING (site, part_key)
                WHERE r.allowance <> coalesce(a.allowance, 0) OR demands < coalesce(n, 0)
                """))
        .isEmpty();
  }

  @Test
  void thePresentAllowanceLiesUnderTheCurve() {
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                """
                SELECT DISTINCT bool_or(e.cost < p.cost AND e.availability > p.availability), bool_or(e.cost > p.cost)
                FROM spares_curve AS p JOIN spares_curve AS e USING (site)
                WHERE p.kit = 'present' AND e.kit = 'efficient' GROUP BY site
                """))
        .containsExactly("true|true");
  }

  @Test
  void theCommandGivesTheViewsAnswerAndABacktest() throws IOException {
    JsonNode answer =
        Cli.ok("spares", "--store", DemoStore.folder(), "--backtest", "--format", "json").json();
    String site = answer.get("site").asText();
    assertThat(
            answer
                .get("buy_list")
                .valueStream()
                .map(line -> line.get("part_key").asText() + "|" + line.get("buy"))
                .toList())
        .isNotEmpty()
        .isEqualTo(
            Cli.lines(
                DemoStore.folder(),
                "SELECT part_key, buy FROM spares_buy_list WHERE site = ? ORDER BY rank",
                site));
    assertThat(answer.get("backtest").findValuesAsText("kit"))
        .startsWith("present_allowance", "item_by_item", "optimized");
    assertThat(answer.at("/backtest/2/cost").asDouble())
        .isLessThanOrEqualTo(answer.at("/backtest/0/cost").asDouble());
  }

  @Test
  void anUnknownSiteOrAnEmptyHalfIsRefused() {
    assertThat(Cli.run("spares", "--store", DemoStore.folder(), "--site", "moon").err())
        .contains("must be one with demands: CV-");
    assertThat(Cli.run("spares", "--store", DemoStore.folder(), "--split", "1999-01-01").err())
        .contains("both before and after it");
  }
}
