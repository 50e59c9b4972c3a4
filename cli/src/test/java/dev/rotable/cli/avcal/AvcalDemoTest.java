package dev.rotable.cli.avcal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The stage on a dirty synthetic deployment, against plain SQL and against the command. */
class AvcalDemoTest {

  @Test
  void everyLevelReplayedFromInductionsEqualsThePublishedFormulaInSql() throws IOException {
    try (var in = Objects.requireNonNull(getClass().getResourceAsStream("replay.sql"))) {
      List<String> agreement =
          Cli.lines(DemoStore.folder(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
      assertThat(agreement).hasSizeGreaterThan(1000).containsOnly("true");
    }
  }

  @Test
  void commandRepeatsTheViewsFromWhatTheStoreKeeps() {
    String columns =
        "site, scenario, horizon_days, tolerated, awp, bad_parts, cod_sorties_per_day,"
            + " probability_of_lasting";
    String query =
        "SELECT " + columns + " FROM awp_air_wing WHERE scenario IN ('LO', 'HI', 'ALLOWANCE')";
    Cli views = Cli.ok("sql", query, "--store", DemoStore.folder(), "--format=csv");
    Cli command =
        Cli.ok(
            "sustain",
            "--store=" + DemoStore.folder(),
            "--scenario=LO,HI,ALLOWANCE",
            "--table=air_wing",
            "--format=csv");

    assertThat(command.out().lines().toList())
        .hasSizeGreaterThan(45)
        .containsExactlyInAnyOrderElementsOf(views.out().lines().toList());
  }

  @Test
  void monthsAddUpToTheDeployment() {
    assertThat(
            Cli.lines(
                DemoStore.folder(),
                "SELECT sum(demands), sum(stockouts) FROM avcal_history"
                    + " UNION SELECT sum(demands), sum(stockouts) FROM avcal_part"))
        .hasSize(1);
  }
}
