package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.kafka.WriterSchemas;
import dev.rotable.ingest.log.Entry;
import dev.rotable.ingest.log.LogTable;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.Segment;
import dev.rotable.ingest.log.SegmentWriter;
import dev.rotable.ingest.store.Store;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.studies.Studies;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a release wrote must be read by every later one. Add to these fixtures; never remake them.
 */
class ReleasedFormatsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/dev/rotable/cli/released");

  @TempDir Path folder;

  private Path copyOf(String name) throws IOException {
    Path fixture = FIXTURES.resolve(name);
    Path store = folder.resolve("store");
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.toList()) {
        Files.copy(file, store.resolve(fixture.relativize(file).toString()));
      }
    }
    return store;
  }

  @Test
  void storeOfFormatOneOpensWhole() throws IOException {
    Path store = copyOf("store-1");
    Cli.ok("analyze", "--store", store);
    assertThat(Cli.lines(store, "SELECT kind, accepted, rejected FROM row_account ORDER BY kind"))
        .containsExactly("allowance|1|0", "catalog|1|0", "flight|4|0", "maf|12|1", "supply|3|0");
    assertThat(
            Cli.lines(store, "SELECT received_at, quantity, niin FROM maf WHERE mcn = 'TOO-LATE'"))
        .containsExactly("2024-01-20T08:00|2|001234567");
    assertThat(Cli.lines(store, "SELECT field FROM field_note")).containsExactly("man_hours");
    assertThat(store.resolve("store.properties")).hasContent("format_version=1");
  }

  /** The first release made this store from the files in {@code doubtful}. */
  @Test
  void storeOfFormatOneGainsColumnsAndCountsNoRowTwiceAndNoImpossibleHours() throws IOException {
    Path store = copyOf("store-1-doubtful");
    // Each load adds a segment, and eight are enough for compaction to merge old with new.
    for (int day = 1; day <= 7; day++) {
      SegmentWriter writer = new SegmentWriter(folder);
      Flight flight =
          new Flight(
              null, LocalDateTime.of(2024, 2, day, 0, 0), null, "101", "F-14A", 1.0, 1, null);
      flight.setCycles(1.0);
      writer.write(
          new Entry(
              RecordKind.FLIGHT,
              "days",
              new Origin(day, 1, day),
              day,
              new Outcome.Accepted(flight, List.of())));
      List<Segment> segments = writer.finish();
      Store.open(store).log().commit(folder, manifest -> manifest.withSegments(segments));
    }
    assertThat(store.resolve("store.properties")).hasContent("format_version=3");
    Path overlap =
        Files.writeString(
            folder.resolve("overlap.csv"),
            """
            departed_at,aircraft,aircraft_type,flight_hours,cycles
            2024-01-31,102,F-14A,60,40
            2024-01-21,103,F-14A,745,1
            """);
    Cli.ok("run", overlap, FIXTURES.resolve("doubtful/mafs.csv"), "--store", store);

    assertThat(Store.open(store).log().manifest().segments())
        .filteredOn(s -> s.table() == LogTable.FLIGHT)
        .hasSize(1);
    assertThat(Cli.lines(store, "SELECT count(*), sum(flight_hours), sum(cycles) FROM flight"))
        .containsExactly("11|970.0|47.0");
    assertThat(
            Cli.lines(
                store,
                "SELECT rows_read, accepted, repeated_or_superseded, rejected FROM row_account"
                    + " WHERE source = 'flights.csv'"))
        .containsExactly("5|3|1|1");
    assertThat(Cli.lines(store, "SELECT reason FROM rejected_record"))
        .hasSize(2)
        .allSatisfy(
            reason -> assertThat(reason).contains("in a month", "minutes", "running meter"));
    assertThat(Cli.lines(store, "SELECT count(*), max(directive) FROM maf"))
        .containsExactly("13|AFC-1");
    assertThat(Cli.lines(store, "SELECT field, is_used FROM field_note"))
        .containsExactlyInAnyOrder(
            "part_number|true",
            "serial_number|false",
            "completed_at|false",
            "niin|true",
            "quantity|false",
            "action_taken|true",
            "row|true",
            "man_hours|true");
  }

  @Test
  void storeOfFormatTwoOpensWhole() throws IOException {
    Path store = copyOf("store-2");
    Cli.ok("analyze", "--store", store);
    assertThat(
            Cli.lines(
                store,
                "SELECT kind, sum(accepted), sum(repeated_or_superseded), sum(rejected) FROM"
                    + " row_account GROUP BY kind ORDER BY kind"))
        .containsExactly("catalog|1|0|0", "flight|1|0|0", "installation|2|1|1", "maf|1|0|0");
    assertThat(
            Cli.lines(
                store,
                "SELECT installed_serial_number, installed_part_number, hours_since_install,"
                    + " hours_since_new, directive, cycles, lead_time_days, essentiality FROM maf,"
                    + " flight, catalog"))
        .containsExactly("S2|POD-2|120.5|900.0|AFC-1|2.0|180.0|0.5");
    assertThat(
            Cli.lines(
                store, "SELECT aircraft, removed_at FROM stored.installation_line ORDER BY ALL"))
        .containsExactly("101|2024-03-01T00:00", "102|null");
  }

  /** A producer built against a release goes on sending single objects with its fingerprints. */
  @Test
  void everyReleasedSchemaIsStillKnown() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      for (Path file : files.filter(file -> file.toString().endsWith(".avsc")).toList()) {
        assertThat(WriterSchemas.of(List.of(), null).byFingerprint())
            .as(file.toString())
            .containsKey(
                SchemaNormalization.parsingFingerprint64(new Schema.Parser().parse(file.toFile())));
      }
    }
  }

  @Test
  void resultsOfTheFirstReleaseAnswerQueriesAndAreMadeAgainForTheReport() throws IOException {
    Path store = analysed("store-1", "store-1.duckdb.gz");
    String period = "SELECT from_day FROM stored.avcal_setting";
    assertThat(Cli.lines(store, "SELECT count(*) FROM maf")).containsExactly("12");
    assertThat(Cli.lines(store, period)).containsExactly("2024-01-02");

    Cli.ok("report", "--store", store);

    assertThat(store.resolve("report.html")).isNotEmptyFile();
    assertThat(Cli.lines(store, "SELECT count(*) > 0 FROM coverage")).containsExactly("true");
    assertThat(Cli.lines(store, period)).containsExactly("2024-01-02");
  }

  @Test
  void resultsOfTheFirstReleaseAreNotReplacedUnderOtherSettings() throws IOException {
    Path store = analysed("store-1", "store-1-configured.duckdb.gz");

    assertThatThrownBy(() -> Studies.of(store).report())
        .hasMessageContainingAll("earlier release", "(confidence)", "analyze --config");
    assertThat(Cli.lines(store, "SELECT value FROM setting WHERE name = 'confidence'"))
        .containsExactly("0.9");
  }

  @Test
  void resultsOfTheSecondReleaseAnswerQueriesAndAreMadeAgainForTheReport() throws IOException {
    Path store = analysed("store-2", "store-2.duckdb.gz");
    assertThat(Cli.ok("sql", "--store", store, "SELECT directive FROM maf").out())
        .contains("AFC-1");

    assertThat(Cli.ok("report", "--store", store).err()).contains("earlier release");

    assertThat(Cli.lines(store, "SELECT directive FROM maf")).containsExactly("AFC-1");
    assertThat(Cli.lines(store, "SELECT role FROM merged_row")).containsExactly("revision");
  }

  private Path analysed(String fixture, String database) throws IOException {
    Path store = copyOf(fixture);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(FIXTURES.resolve(database)))) {
      Files.copy(in, store.resolve("rotable.duckdb"));
    }
    return store;
  }
}
