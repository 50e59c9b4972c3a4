package dev.rotable.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.Extract;
import dev.rotable.ingest.read.ExtractReader;
import dev.rotable.ingest.read.Extracts;
import dev.rotable.ingest.read.MessageCleanser;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the text of the setting {@code files} to the records. */
class FilesSectionTest {
  private static final String ORDERS =
      """
      Begun,Rig,Order Type,Status,Model
      2024-01-15,A,ZM01,Closed,737-800
      2024-01-16,A,zm02,closed,B7378H4
      2024-01-17,B,ZM01,Open,
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private ReadSettings settings(String yaml) throws IOException {
    Section root = Section.read(file("rotable.yaml", yaml));
    ReadSettings settings = ReadingSection.from(root);
    root.refuseUnknownKeys();
    return settings;
  }

  private static List<String> rows(Path file, ReadSettings settings, String... columns) {
    List<String> rows = new ArrayList<>();
    for (Extract extract : Extracts.survey(file, settings)) {
      try (ExtractReader reader = extract.open()) {
        for (var row = reader.next(); row != null; row = reader.next()) {
          rows.add(shown(row.outcome(), columns));
        }
      }
    }
    return rows;
  }

  private static String shown(Outcome outcome, String... columns) {
    return outcome instanceof Outcome.Accepted accepted
        ? Arrays.stream(columns)
            .map(column -> String.valueOf(accepted.record().get(column)))
            .collect(Collectors.joining("|"))
        : ((Outcome.Rejected) outcome).reason();
  }

  @Test
  void entryGivesKindColumnsValuesConstantsAndFilter() throws IOException {
    ReadSettings settings =
        settings(
            """
            files:
              - values: {aircraft_type: {"*737*": B737}}
              - match: "work-orders*.csv"
                kind: maf
                columns: {received_at: Begun, aircraft: Rig, action_taken: Order Type}
                values: {action_taken: {ZM01: R, ZM02: inspect}}
                constants: {site: Pit}
                only: {Status: [Closed]}
            """);
    assertThat(
            rows(
                file("Work-Orders-1.csv", ORDERS),
                settings,
                "aircraft",
                "action_taken",
                "site",
                "aircraft_type"))
        .containsExactly("A|R|PIT|B737", "A|0|PIT|B737", "left out: Status is \"Open\"");
    assertThatThrownBy(() -> rows(file("other.csv", ORDERS), settings))
        .hasMessageContaining("no column for received_at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          units: {flight_hours: minutes}       | 2024-01-05,,90  | 2024-01-05T00:00 1.5 null
          units: {flight_hours: meter}         | 2024-01-05,,900 | 2024-01-05T00:00 0.0 900.0
          units: {departed_at: epoch_days}     | 20161,,1        | 2025-03-14T00:00 1.0 null
          columns: {departed_at: [date, UTC]}  | 2024-01-05,940,1 | 2024-01-05T09:40 1.0 null
          date_order: dmy                      | 5/1/24,,1       | 2024-01-05T00:00 1.0 null
          """)
  void unitsAndDatesAreThoseOfTheEntry(String setting, String row, String read) throws IOException {
    assertThat(
            rows(
                file("hours.csv", "date,UTC,hours\n" + row),
                settings("files:\n  - match: hours.csv\n    " + setting),
                "departed_at",
                "flight_hours",
                "flight_hours_meter"))
        .containsExactly(read.replace(' ', '|'));
  }

  @Test
  void entryForATopicAppliesToItsMessagesAlone() throws IOException {
    ReadSettings settings = settings("files: [{topic: flight, units: {flight_hours: minutes}}]");
    byte[] message = "{\"date\": \"2024-01-05\", \"hours\": 90}".getBytes(UTF_8);
    var flights = new MessageCleanser(RecordKind.FLIGHT, settings.forTopic("rotable.flight"));
    assertThat(shown(flights.fromJson(message), "flight_hours")).isEqualTo("1.5");
    assertThat(rows(file("flight", "date,hours\n2024-01-05,90"), settings, "flight_hours"))
        .containsExactly("90.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {macth: a.csv}                         | line 1: files[1].macth is not a known key
          {match: "[a"}                          | is not a glob
          {kind: removals}                       | Removals and work orders are maf
          {kind: flight, columns: {reason: A}}   | columns.reason names no column
          {values: {reason: {ZM01: banana}}}     | ZM01 is banana (must be an action code
          {units: {flight_hours: days}}          | must be one of hours, minutes, seconds, meter
          {only: {Status: []}}                   | would leave out every row
          {topic: orders}                        | Give its kind
          {topic: maf, fill_down: [Rig]}         | fill_down cannot stand with topic
          {fill_down: []}                        | fill_down must name the headers
          {key: [""]}                            | key must name the headers
          {columns: {received_at: Begun}, only: {State: Closed}} | the settings name the header "State", which is not there
          """)
  void mistakeIsRefused(String entry, String message) {
    assertThatThrownBy(() -> rows(file("a.csv", ORDERS), settings("files: [" + entry + "]")))
        .hasMessageContaining(message);
  }

  @Test
  void entryThatFitsNoFileIsToldOf() throws IOException {
    ReadSettings settings = settings("files: [{match: huors.csv, units: {flight_hours: minutes}}]");
    List<Extract> extracts =
        Extracts.survey(file("hours.csv", "date,hours\n2024-01-05,9"), settings);
    assertThat(Extracts.unusedEntries(extracts, settings))
        .containsExactly("The settings under \"match: huors.csv\" fit none of these files.");
  }

  @Test
  void draftReadsTheFilesOnceItsValuesHaveAMeaning() throws IOException {
    Path orders = file("orders [2024] #1.csv", ORDERS.replace("zm02", "\"a: \"\"b\"\"\""));
    Path flights = file("legs.csv", "date,tail,air time\n2024-01-15,N1,300\n2024-01-15,N1,240\n");
    String draft = Extracts.draftSettings(List.of(orders, flights));
    assertThat(draft).containsPattern("ZM01: +# 2 rows").contains("CHECK: \"air time\"");

    ReadSettings settings = settings(draft.replace("ZM01:", "ZM01: repair"));
    assertThat(rows(flights, settings, "flight_hours")).containsExactly("5.0", "4.0");
    assertThat(rows(orders, settings, "action_taken"))
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("C"),
            second -> assertThat(second).contains("is not a known word"),
            third -> assertThat(third).isEqualTo("C"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "zstd", "gzip", "lz4_raw"})
  void parquetFromDuckDbIsReadByItsTypes(String codec) throws SQLException {
    Path file = folder.resolve("removals.parquet");
    try (var connection = DriverManager.getConnection("jdbc:duckdb:");
        var statement = connection.createStatement()) {
      statement.execute(
          """
          COPY (SELECT DATE '2024-01-15' AS "Removal date", [1] AS tags, 'A' AS pn, 12.5::DECIMAL(20, 2) AS tsi,
            TIMESTAMP_NS '2024-01-16 08:30:00' AS completed_at, NULL::INTEGER AS ata, true AS scheduled)
          TO '%s' (COMPRESSION %s)\
          """
              .formatted(file, codec));
    }
    assertThat(
            rows(
                file,
                ReadSettings.defaults(),
                "received_at",
                "hours_since_install",
                "completed_at",
                "ata",
                "malfunction"))
        .containsExactly("2024-01-15T00:00|12.5|2024-01-16T08:30|null|803");
  }

  @Test
  void draftedFillDownReadsTheLinesOnceItIsSwitchedOn() throws IOException {
    Path lines = file("lines.csv", "WO #,Removal date,P/N\n7,2024-01-15,A\n,,B\n");
    String draft = Extracts.draftSettings(List.of(lines));

    ReadSettings settings = settings(draft.replace("\n    # fill_down:", "\n    fill_down:"));
    assertThat(rows(lines, settings, "jcn", "part_number")).containsExactly("7|A", "7|B");
  }
}
