package dev.rotable.synthetic;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.internal.SchemaVersions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeploymentTest {
  private static final Deployment SMALL = Deployment.defaults().withRecords(3_000);

  @TempDir static Path dirty;
  @TempDir static Path clean;
  private static Summary summary;

  @BeforeAll
  static void generate() {
    summary = Deployment.defaults().writeTo(dirty);
    Deployment.defaults().clean().writeTo(clean);
  }

  @Test
  void defaultIsTheSizeOfTheDemo() {
    assertThat(summary.rows()).isBetween(32_000L, 40_000L);
    assertThat(summary.parts()).isEqualTo(3_000);
    assertThat(summary.firstDay()).hasToString("2024-07-01");
    assertThat(summary.lastDay()).hasToString("2025-06-30");
    assertThat(rows(dirty, "flight").stream().map(row -> row.getField("aircraft")).distinct())
        .hasSize(2 * 86);
  }

  @Test
  void filesHaveTheColumnsOfTheSchemasAndTheRowsOfTheSummary() {
    long total = 0;
    for (RecordKind kind : SchemaVersions.FIRST_KINDS) {
      List<NamedCsvRecord> rows = rows(dirty, kind.label());
      assertThat(kind.schema().getFields().stream().map(Schema.Field::name))
          .startsWith(rows.get(0).getHeader().toArray(String[]::new));
      assertThat(rows.get(0).getHeader())
          .hasSizeGreaterThanOrEqualTo(SchemaVersions.originalFields(kind.schema()));
      total += rows.size();
    }
    assertThat(total).isEqualTo(summary.rows());
  }

  @Test
  void dirtAccountsForEveryDifferenceFromTheCleanHistory() {
    int cleanRows =
        rows(clean, "maf").size() + rows(clean, "flight").size() + rows(clean, "supply").size();
    assertThat(summary.mafRows() + summary.flightRows() + summary.supplyRows())
        .isEqualTo(cleanRows - summary.lostForms() + summary.repeats() + summary.corrections());
    assertThat(summary.unusableRows()).isPositive();
  }

  @Test
  void aQuarterOfTheNumbersAreMisspelledAndTheTruthSaysWhich() {
    Map<String, NamedCsvRecord> truth =
        rows(dirty, "truth/maf").stream().collect(toMap(row -> row.getField("mcn"), row -> row));
    List<NamedCsvRecord> mafs = where(dirty, "maf", row -> !row.getField("part_number").isEmpty());
    int misspelled = 0;
    for (NamedCsvRecord maf : mafs) {
      NamedCsvRecord real = truth.get(maf.getField("mcn"));
      boolean differs = !real.getField("part_number").equals(maf.getField("part_number"));
      assertThat(real.getField("damage").isEmpty()).isNotEqualTo(differs);
      misspelled += differs ? 1 : 0;
    }
    assertThat((double) misspelled / mafs.size()).isCloseTo(0.25, within(0.015));
  }

  @Test
  void removalsFollowTheTrueRatesAndThePlantedDegradation(@TempDir Path folder) {
    Deployment.defaults().clean().withRogues(0).writeTo(folder);
    NamedCsvRecord planted = rows(folder, "truth/planted").get(0);
    String from = planted.getField("starts_on");
    Map<String, Double> hours = hoursSince(folder, "");
    Map<String, Double> lateHours = hoursSince(folder, from);
    double expected = 0;
    for (NamedCsvRecord rate : rows(folder, "truth/rate")) {
      String type = rate.getField("aircraft_type");
      boolean degrades = rate.getField("family_niin").equals(planted.getField("family_niin"));
      expected +=
          number(rate, "unscheduled_removals_per_unit_hour")
              * number(rate, "quantity_per_aircraft")
              * (hours.get(type) + (degrades ? 3 * lateHours.get(type) : 0));
    }
    double removed =
        where(folder, "maf", row -> row.getField("action_taken").equals("R")).stream()
            .filter(row -> !row.getField("malfunction").startsWith("80"))
            .mapToDouble(row -> number(row, "quantity"))
            .sum();
    assertThat(removed).isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  @Test
  void shortagesGroundSomeAircraftButNeverMost() {
    Map<String, Double> grounded =
        rows(clean, "truth/grounded").stream()
            .collect(
                groupingBy(
                    row -> row.getField("site") + row.getField("day"),
                    summingDouble(row -> number(row, "grounded"))));
    var days = grounded.values().stream().mapToDouble(count -> count).summaryStatistics();
    assertThat(days.getAverage()).isBetween(3.0, 25.0);
    assertThat(days.getMax()).isLessThan(43);
  }

  @Test
  void everyKindOfWorkOccurs() {
    List<NamedCsvRecord> mafs = rows(clean, "maf");
    assertThat(mafs.stream().map(row -> row.getField("level") + row.getField("action_taken")))
        .contains("OR", "OT", "OB", "OC", "OZ", "IA", "IC", "I1", "I9", "IL");
    assertThat(mafs.stream().map(row -> row.getField("transaction"))).contains("41");
    assertThat(mafs.stream().map(row -> row.getField("malfunction"))).contains("803", "799");
    assertThat(mafs.stream().map(row -> row.getField("when_discovered"))).contains("A", "C");
    assertThat(rows(clean, "supply").stream().map(row -> row.getField("jcn").length()))
        .contains(9, 10);
  }

  @Test
  void roguesComeBackAsOftenAsTheTruthSays() {
    Map<String, Long> removals =
        where(clean, "maf", row -> row.getField("action_taken").equals("R")).stream()
            .collect(groupingBy(row -> row.getField("serial_number"), counting()));
    assertThat(where(clean, "truth/planted", row -> row.getField("kind").equals("rogue")))
        .hasSize(4)
        .allSatisfy(
            rogue ->
                assertThat(removals.get(rogue.getField("serial_number")))
                    .isGreaterThan(4)
                    .isEqualTo((long) number(rogue, "removals")));
  }

  @Test
  void sameSeedWritesSameBytes(@TempDir Path one, @TempDir Path other) throws IOException {
    SMALL.writeTo(one);
    SMALL.writeTo(other);
    assertThat(Files.mismatch(one.resolve("maf.csv"), other.resolve("maf.csv"))).isEqualTo(-1);
    SMALL.withSeed(2).writeTo(other);
    assertThat(Files.mismatch(one.resolve("maf.csv"), other.resolve("maf.csv"))).isNotEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"3000, 20, 1, 1", "20000, 200, 3, 24", "60000, 2000, 1, 6", "10000, 500, 2, 12"})
  void rowCountIsNearTheOneAsked(int records, int parts, int sites, int months, @TempDir Path to) {
    Summary written =
        SMALL.withRecords(records).withParts(parts).withSites(sites).withMonths(months).writeTo(to);
    assertThat(written.rows()).isCloseTo(records, withinPercentage(25));
  }

  @Test
  void partListSuppliesTheNumbers(@TempDir Path folder) {
    List<ListedPart> list =
        IntStream.range(0, 40).mapToObj(i -> new ListedPart("X" + i, "0AB12")).toList();
    SMALL.withPartList(list).writeTo(folder);
    assertThat(rows(folder, "truth/part").stream().map(row -> row.getField("part_number")))
        .containsExactlyInAnyOrderElementsOf(list.stream().map(ListedPart::partNumber).toList());
  }

  @Test
  void realRecordsAreNotOverwritten(@TempDir Path folder) throws IOException {
    Path real = Files.writeString(folder.resolve("maf.csv"), "real");
    assertThatThrownBy(() -> SMALL.writeTo(folder)).hasMessageStartingWith(real + ": exists");
    assertThat(real).hasContent("real");
  }

  @Test
  void valueOutOfRangeIsRefused() {
    assertThatThrownBy(() -> SMALL.withMonths(25))
        .hasMessage("Invalid months: 25 (must be 1 to 24)");
    assertThatThrownBy(() -> SMALL.withRepeats(Double.NaN))
        .hasMessage("Invalid repeats: NaN (must be 0 to 1)");
  }

  private static Map<String, Double> hoursSince(Path folder, String day) {
    return where(folder, "flight", row -> row.getField("departed_at").compareTo(day) >= 0).stream()
        .collect(
            groupingBy(
                row -> row.getField("aircraft_type"),
                summingDouble(row -> number(row, "flight_hours"))));
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  private static List<NamedCsvRecord> where(
      Path folder, String name, Predicate<NamedCsvRecord> test) {
    return rows(folder, name).stream().filter(test).toList();
  }

  private static List<NamedCsvRecord> rows(Path folder, String name) {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name + ".csv"))) {
      return reader.stream().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
