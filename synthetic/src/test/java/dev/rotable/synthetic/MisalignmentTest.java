package dev.rotable.synthetic;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisalignmentTest {
  private static final Deployment SMALL =
      Deployment.defaults().withRecords(2_000).clean().withMisspellings(0.25);

  @TempDir static Path aligned;
  @TempDir Path folder;

  @BeforeAll
  static void generate() {
    SMALL.writeTo(aligned);
  }

  @ParameterizedTest
  @CsvSource({
    "mafs-start-late, maf, 2024-07-01, 2024-07-01, 2024-09-30, 2024-12-31",
    "flights-start-late, flight, 2024-07-01, 2024-07-01, 2024-09-30, 2024-12-31",
    "mafs-end-early, maf, 2025-01-01, 2025-04-01, 2025-06-30, 2025-06-30",
    "flights-end-early, flight, 2025-01-01, 2025-04-01, 2025-06-30, 2025-06-30",
    "mafs-end-mid-month, maf, 2025-06-06, 2025-06-21, 2025-06-30, 2025-06-30",
    "flights-end-mid-month, flight, 2025-06-06, 2025-06-21, 2025-06-30, 2025-06-30",
    "hole-in-mafs, maf, 2024-08-01, 2025-04-01, 2024-09-30, 2025-05-31",
    "hole-in-flights, flight, 2024-08-01, 2025-04-01, 2024-09-30, 2025-05-31",
    "hole-in-both, maf flight, 2024-08-01, 2025-04-01, 2024-09-30, 2025-05-31",
    "site-reports-late, maf, 2024-07-01, 2024-07-01, 2024-12-31, 2025-03-31",
    "site-never-reports, maf, 2024-07-01, 2024-07-01, 2025-06-30, 2025-06-30"
  })
  void filesAreTheAlignedOnesLessWhatTheTruthSaysWasCut(
      String label,
      String kinds,
      LocalDate earliestStart,
      LocalDate latestStart,
      LocalDate earliestEnd,
      LocalDate latestEnd)
      throws IOException {
    SMALL.withMisalignment(Misalignment.labelled(label)).writeTo(folder);

    List<NamedCsvRecord> cuts = rows(folder, "truth/misalignment");
    assertThat(String.join(" ", column(cuts, "kind"))).isEqualTo(kinds);
    for (NamedCsvRecord cut : cuts) {
      assertThat(LocalDate.parse(cut.getField("first_day"))).isBetween(earliestStart, latestStart);
      assertThat(LocalDate.parse(cut.getField("last_day"))).isBetween(earliestEnd, latestEnd);
      assertThat(cut.getField("site").isEmpty()).isEqualTo(!label.startsWith("site"));
    }
    assertOnlyCut(cuts, "maf", "received_at");
    assertOnlyCut(cuts, "flight", "departed_at");
    assertThat(column(rows(folder, "truth/maf"), "fate"))
        .filteredOn("cut"::equals)
        .hasSize(rows(aligned, "maf").size() - rows(folder, "maf").size());
    for (String same : List.of("supply.csv", "truth/stock.csv", "truth/grounded.csv")) {
      assertThat(folder.resolve(same)).hasSameBinaryContentAs(aligned.resolve(same));
    }
  }

  @Test
  void monthlyTotalsKeepTheHoursOfEachAircraftAndMonth() throws IOException {
    Deployment larger = SMALL.withRecords(20_000).withSites(1).withMonths(2).withParts(50);
    larger.writeTo(folder);
    List<NamedCsvRecord> flights = rows(folder, "flight");
    larger.withMisalignment(Misalignment.MONTHLY_HOURS).writeTo(folder);
    List<NamedCsvRecord> totals = rows(folder, "flight");

    assertThat(tenths(totals)).isEqualTo(tenths(flights)).hasSameSizeAs(totals);
    assertThat(totals).hasSizeLessThan(flights.size());
    assertThat(column(totals, "departed_at")).allMatch(at -> at.endsWith("-01 00:00:00"));
  }

  @Test
  void flightsCallTheSitesWhatTheTruthSays() throws IOException {
    SMALL.withMisalignment(Misalignment.SITE_NAMES_DIFFER).writeTo(folder);
    List<NamedCsvRecord> names = rows(folder, "truth/misalignment");
    assertThat(column(rows(folder, "flight"), "site"))
        .hasSameElementsAs(column(names, "written_as"))
        .doesNotContainAnyElementsOf(column(names, "site"));
    assertThat(column(rows(folder, "maf"), "site")).hasSameElementsAs(column(names, "site"));
  }

  @Test
  void alignedDeploymentLeavesNoWordOfAnEarlierCut() {
    SMALL.withMisalignment(Misalignment.values()).writeTo(folder);
    SMALL.writeTo(folder);
    assertThat(folder.resolve("truth/misalignment.csv")).doesNotExist();
  }

  @Test
  void holeNeedsAMonthOnEachSide() {
    Deployment brief = SMALL.withMisalignment(Misalignment.HOLE_IN_MAFS).withMonths(2);
    assertThatThrownBy(() -> brief.writeTo(folder))
        .hasMessage("Invalid months: 2 (must be at least 3 for hole-in-mafs)");
    assertThat(folder).isEmptyDirectory();
  }

  private void assertOnlyCut(List<NamedCsvRecord> cuts, String kind, String date)
      throws IOException {
    List<List<String>> expected =
        rows(aligned, kind).stream()
            .filter(row -> cuts.stream().noneMatch(cut -> takes(cut, kind, row, date)))
            .map(NamedCsvRecord::getFields)
            .toList();
    assertThat(rows(folder, kind).stream().map(NamedCsvRecord::getFields).toList())
        .isNotEmpty()
        .isEqualTo(expected);
  }

  private static boolean takes(NamedCsvRecord cut, String kind, NamedCsvRecord row, String date) {
    String day = row.getField(date).substring(0, 10);
    return cut.getField("kind").equals(kind)
        && List.of("", row.getField("site")).contains(cut.getField("site"))
        && day.compareTo(cut.getField("first_day")) >= 0
        && day.compareTo(cut.getField("last_day")) <= 0;
  }

  private static Map<String, Long> tenths(List<NamedCsvRecord> flights) {
    return flights.stream()
        .collect(
            groupingBy(
                row -> row.getField("aircraft") + " " + row.getField("departed_at").substring(0, 7),
                summingLong(row -> Long.parseLong(row.getField("flight_hours").replace(".", "")))));
  }

  private static List<String> column(List<NamedCsvRecord> rows, String name) {
    return rows.stream().map(row -> row.getField(name)).toList();
  }

  private static List<NamedCsvRecord> rows(Path folder, String name) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name + ".csv"))) {
      return reader.stream().toList();
    }
  }
}
