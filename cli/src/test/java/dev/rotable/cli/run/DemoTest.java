package dev.rotable.cli.run;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @Test
  void plantedDegradationIsTheStrongestAlertBesideThoseOfThePlantedCauses() throws IOException {
    assertThat(planted("degrading"))
        .contains(
            Cli.lines(
                    DemoStore.folder(),
                    "SELECT part_key FROM part_alert WHERE part_key NOT LIKE '01999900_' ORDER BY"
                        + " p_value")
                .get(0));
    assertThat(DemoStore.summary())
        .containsPattern("Getting worse|Rose earlier")
        .contains("report.html");
  }

  @Test
  void plantedRogueUnitsAreTheBadUnits() throws IOException {
    String flagged = "SELECT serial_number FROM serial_outlier WHERE part_key NOT LIKE '01999900_'";
    assertThat(Cli.lines(DemoStore.folder(), flagged))
        .hasSize(4)
        .allMatch(planted("rogue")::contains);
  }

  @Test
  void everyViewAndColumnHasAComment() {
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                """
                SELECT view_name FROM duckdb_views() WHERE schema_name = 'main' AND NOT internal AND coalesce(comment, '') = ''
                UNION ALL
                SELECT column_name FROM duckdb_columns() WHERE schema_name = 'main' AND NOT internal AND comment IS NULL
                """))
        .isEmpty();
  }

  @Test
  void everyExampleQueryGivesRows() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../sql/examples"))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          Cli.ok(
                                  "sql",
                                  "--file",
                                  file,
                                  "--store",
                                  DemoStore.folder(),
                                  "--format",
                                  "json")
                              .json())
                      .isNotEmpty());
    }
  }

  @Test
  void publishedRemovalsOfJune1987RunAndSayWhatIsMissing(@TempDir Path store) {
    Cli run = Cli.ok("run", "../examples/asn130", "--store", store);
    assertThat(Cli.lines(store, "SELECT count(*) FROM maf WHERE is_unscheduled_removal"))
        .containsExactly("13");
    assertThat(
            Cli.lines(
                store, "SELECT inductions, round(mean_turnaround_days * 13) FROM part_repair"))
        .containsExactly("13|76.0");
    assertThat(run.err()).contains("MTBF, MTBUR and alerts").contains("flight hours");
    assertThat(Cli.run("demo", "--store", store).err())
        .contains("which synthetic ones must not join");
  }

  private static String planted(String kind) throws IOException {
    return Files.readAllLines(DemoStore.input().resolve("truth/planted.csv")).stream()
        .filter(line -> line.startsWith(kind))
        .collect(joining("\n"));
  }
}
