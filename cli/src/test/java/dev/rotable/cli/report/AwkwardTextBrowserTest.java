package dev.rotable.cli.report;

import static dev.rotable.cli.report.ShownTables.assertGivenByTheirSql;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * A store of nothing but a few MAFs and a catalog line, whose text looks like markup, SQL and
 * formulas.
 */
class AwkwardTextBrowserTest {
  private static final String NAME = "</script><img src=x onerror=alert(1)>{b}$&";
  private static final String SITE = "O'HARE <I>";
  private static final String NARRATIVE = "=1+1 <!-- <script>";

  @TempDir Path folder;

  @Test
  void textStaysTextAndEmptySectionsSayWhatWouldFillThem() throws IOException {
    try (Browser browser = Browser.start(folder)) {
      Path store = analysed();
      browser.open(store.resolve("report.html"), 1366);

      assertThat(browser.all(".synthetic")).isEmpty();
      assertThat(browser.all("#cost .panel")).isEmpty();
      assertThat(browser.find("#cost .wants").getText()).contains("flight hours");
      assertThat(browser.find("#answer-cost").getText()).contains("needs MAFs with man_hours");
      assertThat(browser.texts("#quality-rejects td"))
          .anyMatch(text -> text.contains("<b>soon</b>"));

      browser.click("[name=site] option", SITE);
      assertThat(browser.texts("#reliability-unrated td[data-column=nomenclature]"))
          .containsExactly(NAME);
      assertGivenByTheirSql(browser, ".panel", store);

      browser.find("#reliability-unrated .chart").click();
      browser.find(".chart-tip");
      assertThat(browser.texts(".chart-tip strong")).singleElement().asString().startsWith(NAME);
      browser.script("document.querySelector('dialog')?.close()");

      browser.find("#search").sendKeys("<img", Keys.ENTER);
      assertThat(browser.find("dialog[open] h2").getText()).isEqualTo(NAME);
      assertThat(browser.texts("dialog[open] td[data-column=discrepancy]")).contains(NARRATIVE);
      assertThat(browser.download("part-mafs", "CSV", "csv"))
          .content()
          .contains("\"'" + NARRATIVE + "\"");
      assertThat(Workbooks.column(browser.download("part-mafs", "Excel", "xlsx"), "discrepancy"))
          .map(Workbooks::typeAndText)
          .contains("STRING " + NARRATIVE);

      assertThat(browser.all("img, i")).isEmpty();
      browser.assertQuietAndOffline();
    }
  }

  private Path analysed() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(
        input.resolve("catalog.csv"),
        "part_number,niin,nomenclature\nPUMP-2,001234567," + NAME + "\n");
    Files.write(
        input.resolve("maf.csv"),
        List.of(
            "jcn,site,part_number,action_taken,malfunction,received_at,discrepancy",
            "AB1010001," + SITE + ",PUMP-2,R,374,2024-01-10 08:00," + NARRATIVE,
            "AB1010002,ASHORE,PUMP-2,R,374,2024-02-10 08:00,leaks",
            "AB1010003,,__proto__,R,374,2024-03-10 08:00,leaks",
            "AB1010004,ASHORE,PUMP-2,R,374,<b>soon</b>,leaks"));
    Path store = folder.resolve("store");
    Cli.ok("run", input, "--store", store);
    return store;
  }
}
