package dev.rotable.cli.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
  @TempDir Path folder;
  private Path flights;

  @BeforeEach
  void writeFlights() throws IOException {
    flights =
        Files.writeString(
            folder.resolve("flights.csv"),
            """
            Flight log
            LaunchDate;TFT;Sorties;Pilot
            25/01/2024;1,5;two;A
            soon;2;1;B
            later;2;1;C
            """);
  }

  @Test
  void showsTheReadingAndStoresNothing() {
    Path store = folder.resolve("store");
    String out = Cli.ok("inspect", flights, "--store", store).out();

    assertThat(out.replaceAll(" +", " "))
        .contains(
            "kind flight",
            "text, UTF-8, separated by semicolons",
            "3 read = 1 accepted + 2 rejected",
            "LaunchDate departed_at (dmy) 2024-01-25 00:00",
            "TFT flight_hours (decimal comma) 1.5",
            "Pilot (ignored)",
            "rejected 2 4 departed_at \"soon\" is not a date",
            "noted 1 3 sorties \"two\" is not a number");
    assertThat(store).doesNotExist();
  }

  @Test
  void folderWithoutRecordsIsRefused() throws IOException {
    Cli refused = Cli.run("inspect", Files.createDirectory(folder.resolve("empty")));

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("empty: no files of records here");
  }

  @Test
  void kindOverrulesTheHeader() {
    assertThat(Cli.run("inspect", flights, "--kind", "supply").err())
        .contains("read as supply records");
  }

  @Test
  void jsonHasAnObjectForEachExtract() throws IOException {
    JsonNode extract = Cli.ok("inspect", flights, "--format", "json").json().get(0);

    assertThat(extract.at("/columns/flight_hours").asText()).isEqualTo("TFT");
    assertThat(extract.at("/samples/0/flight_hours").asDouble()).isEqualTo(1.5);
    assertThat(extract.at("/problems/0/rows").asInt()).isEqualTo(2);
  }

  @Test
  void refusedFileDoesNotHideTheOthersAndItsMappingMakesItReadable() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "PF;CFF\nA-1;2289\n");
    Cli refused = Cli.run("inspect", folder);

    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("Headers found: \"PF\", \"CFF\"", "columns:");
    assertThat(refused.out()).contains("flights.csv");

    Files.writeString(
        folder.resolve("rotable.yaml"), "columns: {catalog: {part_number: PF, cage: CFF}}");
    assertThat(Cli.ok("inspect", folder).out()).contains("catalog", "02289");
  }

  @Test
  void headerOfTheKeyIsNotCalledIgnored() throws IOException {
    Files.writeString(folder.resolve("rotable.yaml"), "files: [{key: [LaunchDate, Pilot]}]");

    assertThat(Cli.ok("inspect", flights).out())
        .containsPattern("Pilot +\\(key\\)")
        .doesNotContainIgnoringCase("ignored");
    assertThat(Cli.ok("inspect", flights, "--format", "json").json().at("/0/ignored").toString())
        .isEqualTo("[]");
  }
}
