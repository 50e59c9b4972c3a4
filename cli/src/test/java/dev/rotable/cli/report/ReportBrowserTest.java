package dev.rotable.cli.report;

import static dev.rotable.cli.report.ShownTables.assertGivenByTheirSql;
import static dev.rotable.cli.report.ShownTables.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The demo's pages in a real browser, which must log nothing and request nothing. */
class ReportBrowserTest {
  private static final int LAPTOP = 1366;
  private static final int PHONE = 390;

  @TempDir static Path scratch;
  private static Browser browser;
  private static Path store;

  @BeforeAll
  static void start() {
    browser = Browser.start(scratch);
    store = DemoStore.folder();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWasLoggedOrFetched() throws IOException {
    browser.assertQuietAndOffline();
  }

  @Test
  void itOpensWithEveryFindingAndFiguresThatAgreeWithSql() {
    openReport(LAPTOP);

    assertThat(browser.texts(".answer .prose p"))
        .containsAll(Cli.lines(store, "SELECT finding FROM finding"));
    assertThat(browser.texts(".figure strong"))
        .hasSize(6)
        .contains(one("SELECT format('${:.1f} million', sum(annual_cost) / 1e6) FROM cost_driver"));
    assertThat(total("failures")).isEqualTo(sum("quantity", "maf WHERE is_failure"));
    assertThat(total("inductions")).isEqualTo(sum("inductions", "activity_by_month"));
    assertThat(total("rejected")).isEqualTo(sum("1", "rejected_record"));
    assertThat(browser.find(".synthetic").getText()).startsWith("Synthetic data");
    for (String section :
        List.of("reliability", "causes", "repair", "cost", "avcal", "spares", "quality")) {
      assertThat(browser.all("#" + section + " .chart svg")).as(section).isNotEmpty();
    }
  }

  @Test
  void underEveryMixOfFiltersEachTableIsWhatItsSqlGives() {
    openReport(LAPTOP);
    Row last =
        Cli.rows(store, "SELECT max(site) AS site, max(aircraft_type) AS type FROM flight").get(0);

    assertThat(assertGivenByTheirSql(browser, ".panel", store)).isGreaterThan(35);
    browser.click("[name=site] option", last.text("site"));
    assertGivenByTheirSql(browser, ".panel", store);
    assertThat(browser.texts("#cost-drivers .unsplit"))
        .containsExactly("All sites: this result is not split by site.");
    browser.click("[name=aircraft_type] option", last.text("type"));
    assertGivenByTheirSql(browser, ".panel", store);
    assertThat(total("failures"))
        .isEqualTo(
            sum(
                "quantity",
                "maf WHERE is_failure AND site = ? AND aircraft_type = ?",
                last.text("site"),
                last.text("type")));
    assertThat(browser.texts("#reliability-degraders td[data-column=site]"))
        .containsOnly(last.text("site"));
    browser.click("[name=site] option", "All sites");
    assertGivenByTheirSql(browser, ".panel", store);
  }

  @Test
  void aPartIsFoundByNumberNiinOrNameAndOpenedByKeyboard() {
    openReport(LAPTOP);
    Row part =
        Cli.rows(
                store,
                """
                SELECT part_key, p.part_number, p.nomenclature, count(*) AS mafs
                FROM maf JOIN part AS p USING (part_key)
                WHERE p.nomenclature IS NOT NULL AND p.part_number IS NOT NULL
                GROUP BY ALL ORDER BY mafs DESC, part_key LIMIT 1
                """)
            .get(0);
    String key = part.text("part_key");
    String stockNumber =
        "1680-" + key.substring(0, 2) + "-" + key.substring(2, 5) + "-" + key.substring(5);

    for (String query :
        List.of(
            stockNumber,
            part.text("part_number").toLowerCase(Locale.ROOT),
            part.text("nomenclature"))) {
      browser.find("#search").clear();
      browser.find("#search").sendKeys(query);
      browser.find(".matches:not([hidden]) li");
      assertThat(browser.texts("#matches li")).as(query).anyMatch(text -> text.contains(key));
    }
    browser.find("#search").clear();
    browser.find("#search").sendKeys(key, Keys.ENTER);

    assertThat(browser.find("dialog[open] h2").getText()).isEqualTo(part.text("nomenclature"));
    assertThat(browser.all("#part-history svg")).hasSize(1);
    assertThat(browser.texts("#part-mafs .cut"))
        .singleElement()
        .asString()
        .contains(" of " + part.whole("mafs") + " rows");
    assertThat(browser.texts("#part-mafs td[data-column=source]"))
        .isNotEmpty()
        .allMatch(file -> file.endsWith("maf.csv"));
    assertThat(browser.texts("#part-story p"))
        .isEqualTo(
            Cli.lines(
                store,
                "SELECT sentence FROM part_story WHERE part_key = ? ORDER BY position",
                key));
    assertThat(browser.all("#part-survival svg, #part-probability svg")).hasSize(2);
    assertThat(assertGivenByTheirSql(browser, "dialog .panel", store)).isEqualTo(7);
    browser.find("dialog header button").sendKeys(Keys.ESCAPE);
    assertThat(browser.all("dialog[open]")).isEmpty();
  }

  @Test
  void aTableSortsSaysWhereItIsCutAndDownloads() throws IOException {
    openReport(LAPTOP);
    String panel = "#reliability-degraders";

    browser.click(panel + " th button", "Man-hours");
    browser.click(panel + " .pager button", "Show more");

    assertThat(
            browser.texts(panel + " td[data-column=man_hours]").stream()
                .map(ShownTables::number)
                .toList())
        .hasSize(100)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(browser.find(panel + " .cut").getText())
        .contains(
            one(
                "SELECT format('first 100 of {:,} rows', count(*)) FROM part_reliability_overall"
                    + " WHERE failures + unscheduled_removals > 0"));
    List<String> keys = browser.texts(panel + " td[data-column=part_key]");
    assertThat(
            Files.readAllLines(browser.download("reliability-degraders", "CSV", "csv")).stream()
                .skip(1))
        .map(line -> line.substring(1, line.indexOf("\",")))
        .isEqualTo(keys);
    assertThat(
            Workbooks.column(
                browser.download("reliability-degraders", "Excel", "xlsx"), "part_key"))
        .map(Workbooks::typeAndText)
        .isEqualTo(keys.stream().map(key -> "STRING " + key).toList());
  }

  @Test
  void aCodeOpensIntoCodesThatAddUpToIt() {
    openReport(LAPTOP);
    browser.click("#cost-wucs .tools button", "Table");
    String system = browser.texts("#cost-wucs td[data-column=wuc]").get(0);
    String type = browser.texts("#cost-wucs option:checked").get(0);

    browser.click("#cost-wucs td button", system);

    assertThat(browser.texts("#cost-wucs td[data-column=wuc]"))
        .isNotEmpty()
        .allMatch(wuc -> wuc.matches(system + "."));
    assertThat(
            browser.texts("#cost-wucs td[data-column=annual_cost]").stream()
                .mapToDouble(ShownTables::number)
                .sum())
        .isCloseTo(
            sum(
                "annual_cost",
                "dependability_cost WHERE aircraft_type = ? AND starts_with(wuc, ?)",
                type,
                system),
            withinPercentage(1));
    assertGivenByTheirSql(browser, "#cost-wucs", store);
  }

  @Test
  void theForecastAgreesWithThatOfTheCostCommand() throws IOException {
    openReport(LAPTOP);
    Row first = Cli.rows(store, browser.texts("#cost-forecast pre").get(0)).get(0);
    String plan = first.text("aircraft_type") + "=" + first.whole("planned_flight_hours");

    JsonNode exact =
        Cli.ok("cost", "--store", store, "--flight-hours", plan, "--format", "json").json();

    for (String figure : List.of("forecast_cost", "forecast_lower", "forecast_upper")) {
      assertThat(first.number(figure))
          .as(figure)
          .isCloseTo(exact.get(figure).asDouble(), withinPercentage(0.5));
    }
  }

  @Test
  void onAPhoneNothingIsWiderThanTheScreenAndTermsExplainThemselves() {
    openReport(PHONE);

    assertThat((Long) browser.script("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(PHONE);
    browser.click("#reliability-degraders dfn", "MTBF");
    assertThat(browser.texts("#tip"))
        .singleElement()
        .asString()
        .startsWith("Mean time between failures");
  }

  @ParameterizedTest
  @CsvSource({
    "cost --flight-hours 20000, 4, total_cost, true",
    "cost ../examples/f404/forecast.yaml, 3, total_cost, false",
    "sustain, 3, horizon_days, true",
    "spares ../examples/sh60b/scenario.yaml, 1, cost, false",
    "pool, 1, pools, true",
    "pool ../examples/asn130/scenario.yaml, 2, stock, false",
    "lateral ../examples/c141/scenario.yaml --replications 3, 4, aircraft, false",
  })
  void aModelCommandWritesAPageWithItsChartsAndFigures(
      String command, int charts, String figure, boolean isSynthetic) throws IOException {
    Path page = scratch.resolve("model.html");
    List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.addAll(List.of("--format", "json", "--report", page));
    if (isSynthetic) {
      words.addAll(List.of("--store", store));
    }

    JsonNode answer = Cli.ok(words.toArray()).json();
    browser.open(page, LAPTOP);

    assertThat(browser.all(".chart svg")).hasSize(charts);
    assertThat(number(browser.find("[data-figure=" + figure + "]").getText()))
        .isCloseTo(answer.get(figure).asDouble(), withinPercentage(0.5));
    assertThat(browser.all(".synthetic")).hasSize(isSynthetic ? 1 : 0);
    assertThat(browser.texts(".source pre"))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("rotable " + command) && !line.contains("--report"));
  }

  private static void openReport(int width) {
    browser.open(store.resolve("report.html"), width);
  }

  private static double total(String column) {
    return number(browser.texts("[data-total=" + column + "]").get(0));
  }

  private static String one(String sql) {
    return Cli.lines(store, sql).get(0);
  }

  private static double sum(String what, String from, Object... parameters) {
    return Cli.rows(store, "SELECT sum(" + what + ") AS n FROM " + from, parameters)
        .get(0)
        .number("n");
  }
}
