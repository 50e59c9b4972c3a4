package dev.rotable.cli.report;

import static dev.rotable.cli.report.ShownTables.assertGivenByTheirSql;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three sites fly 10 hours and lose one pump on each of 28 days a month, for a year. The extracts
 * have all of that for HOME, only the last quarter's MAFs for LATE, and only the last half's
 * flights for UNFLOWN.
 */
class CoverageBrowserTest {
  @TempDir Path folder;

  @Test
  void misalignedExtractsAreToldDrawnAndLeaveTheRatesAlone() throws IOException {
    try (Browser browser = Browser.start(folder)) {
      Path store = analysed();
      browser.open(store.resolve("report.html"), 1366);

      // 21 of the 30 site-months with flights have MAFs, and 21 of the 27 with MAFs have flights.
      assertThat(browser.find("#answer-quality .figure").getText())
          .startsWith("70.0%")
          .contains("of the flight hours");
      assertThat(browser.texts("#answer-quality .prose p").get(0)).startsWith("Coverage: ");

      assertThat(browser.all(".coverage-map .run"))
          .map(bar -> bar.getDomAttribute("data-tip"))
          .map(tip -> tip.substring(0, tip.indexOf(" The rates use")))
          .containsExactly(
              "HOME, Jan 2023 to Dec 2023. Covered.",
              "LATE, Jan 2023 to Sep 2023. No MAFs.",
              "LATE, Oct 2023 to Dec 2023. Covered.",
              "UNFLOWN, Jan 2023 to Jun 2023. No flights.",
              "UNFLOWN, Jul 2023 to Dec 2023. Covered.");
      assertThat(width(browser, ".run.no_mafs") / width(browser, ".track"))
          .isCloseTo(0.75, within(0.01));

      assertThat(browser.texts("#reliability-part_trend td[data-column=removals_per_1000_hours]"))
          .isNotEmpty()
          .containsOnly("100");
      assertThat(browser.texts("#reliability-degraders td[data-column=mtbf]"))
          .containsExactly("10");
      assertThat(browser.texts("#reliability-degraders td[data-column=caveat]"))
          .singleElement()
          .asString()
          .contains("70%");
      assertThat(browser.texts("#reliability-degraders td[data-column=nomenclature]"))
          .containsExactly("PUMP-2");
      assertGivenByTheirSql(browser, ".panel", store);
      browser.assertQuietAndOffline();
    }
  }

  private static double width(Browser browser, String selector) {
    return browser.find(".coverage-map " + selector).getSize().getWidth();
  }

  private Path analysed() throws IOException {
    var mafs =
        new ArrayList<>(
            List.of(
                "jcn,site,aircraft_type,niin,part_number,action_taken,malfunction,received_at"));
    var flights = new ArrayList<>(List.of("site,aircraft_type,departed_at,flight_hours"));
    for (String site : List.of("HOME", "LATE", "UNFLOWN")) {
      for (int month = 1; month <= 12; month++) {
        for (int day = 1; day <= 28; day++) {
          LocalDate date = LocalDate.of(2023, month, day);
          String jcn = "%s%03d001".formatted(site.substring(0, 3), date.getDayOfYear());
          if (!site.equals("LATE") || month >= 10) {
            mafs.add("%s,%s,F-14,001234567,PUMP-2,R,374,%s".formatted(jcn, site, date));
          }
          if (!site.equals("UNFLOWN") || month >= 7) {
            flights.add("%s,F-14,%s,10".formatted(site, date));
          }
        }
      }
    }
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.write(input.resolve("maf.csv"), mafs);
    Files.write(input.resolve("flight.csv"), flights);
    Path store = folder.resolve("store");
    Cli.ok("run", input, "--store", store);
    return store;
  }
}
