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
              assertThat(
                      site.number("purchase_cost")
                          + site.number("review_cost")
                          - site.number("excess_value"))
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
  void theFindingsGiveTheReplayedGainAheadOfThePredictedOne() {
    assertThat(DemoStore.summary())
        .containsSubsequence(
            "Backtest at ",
            "90% interval",
            "replayed service of",
            "is predicted to raise",
            "By the waits on record");
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                "SELECT DISTINCT 0 < gain_lower AND replayed_gain BETWEEN gain_lower AND gain_upper"
                    + " FROM spares_gain"))
        .containsExactly("true");
  }

  @Test
  void noLineIsBoughtWhoseOrdersWereAllFilledFromAnEmptyShelf() {
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                "FROM spares_buy_list WHERE allowance = 0 AND replayed_waits > 0 AND recorded_waits"
                    + " = 0"))
        .isEmpty();
    assertThat(Cli.lines(DemoStore.folder(), "FROM spares_review WHERE likely_family IS NOT NULL"))
        .isNotEmpty();
  }

  @Test
  void spendIsNewMoneyAndABudgetCountsTheStockHeld() throws IOException {
    JsonNode spent =
        Cli.ok(
                "spares",
                "--store",
                DemoStore.folder(),
                "--spend",
                "50000",
                "--objective",
                "units-filled",
                "--format",
                "json")
            .json();
    assertThat(spent.get("purchase_cost").asDouble()).isBetween(49_000.0, 50_000.0);
    assertThat(spent.get("cost").asDouble() - spent.get("comparison_cost").asDouble())
        .isCloseTo(spent.get("purchase_cost").asDouble(), within(0.02));
    assertThat(spent.get("fill_rate").asDouble())
        .isGreaterThan(spent.get("comparison_fill_rate").asDouble());
    assertThat(Cli.ok("spares", "--store", DemoStore.folder(), "--budget", "50000").out())
        .contains("stock already held included");
    assertThat(
            Cli.run("spares", "--store", DemoStore.folder(), "--budget", "1", "--spend", "1").err())
        .contains("--spend cannot go with a budget");
  }

  @Test
  void anUnknownSiteOrAnEmptyHalfIsRefused() {
    assertThat(Cli.run("spares", "--store", DemoStore.folder(), "--site", "moon").err())
        .contains("must be one with demands: CV-");
    assertThat(Cli.run("spares", "--store", DemoStore.folder(), "--split", "1999-01-01").err())
        .contains("both before and after it");
  }
}
