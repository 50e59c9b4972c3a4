package dev.rotable.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsTest {
  @TempDir Path folder;

  @Test
  void oneOfAThingIsSingular() throws IOException {
    Path input = Files.createDirectory(folder.resolve("input"));
    Path store = folder.resolve("store");
    Files.writeString(
        input.resolve("maf.csv"),
        """
        jcn,aircraft_type,level,wuc,niin,part_number,action_taken,malfunction,received_at,man_hours
        AB1005001,F-14,O,74A10,001234567,PUMP-2,R,374,2024-01-05,2
        """);
    Files.writeString(
        input.resolve("flight.csv"), "departed_at,aircraft_type,flight_hours\n2024-01-04,F-14,1\n");
    Cli.ok("run", input, "--store", store);

    assertThat(String.join("\n", Cli.lines(store, "SELECT finding FROM finding")))
        .contains(
            "The 1 MAF of January 2024 records 1 failure and 1 unscheduled removal.",
            "part number PUMP-2 (001234567) on the F-14 failed once.",
            "flies 1 hour between failures");
  }

  @Test
  void howLongASiteLastsLeadsWithItsAllowanceAndNamesEachStock() {
    Path store = DemoStore.folder();
    Row shortest =
        Cli.rows(
                store,
                """
                SELECT site, day FROM awp_projection
                WHERE scenario = 'ALLOWANCE' AND aircraft_type IS NULL AND down_p50 >= 9
                ORDER BY day, site LIMIT 1
                """)
            .get(0);

    List<String> findings = findings(store, "avcal");

    assertThat(findings.get(0))
        .startsWith(
            "Without resupply, %s lasts %s days on its allowance before 9 of its 86 aircraft"
                .formatted(shortest.text("site"), shortest.whole("day")));
    assertThat(findings)
        .hasSize(4)
        .allMatch(it -> it.matches(".*(allowance|reconstructed stock).*"));
  }

  @Test
  void totalOfOneSiteNamesItAndIsFollowedByThatOfAll() {
    Path store = DemoStore.folder();
    List<String> ofEach =
        Cli.lines(
            store,
            "SELECT format('list of {} costs ${:,}.', site, purchase_cost::BIGINT) FROM"
                + " spares_site");
    String ofAll =
        Cli.lines(store, "SELECT format('${:,}.', sum(cost)::BIGINT) FROM spares_buy_list").get(0);

    List<String> findings = findings(store, "spares");

    assertThat(findings.get(0)).containsAnyOf(ofEach.toArray(String[]::new));
    assertThat(findings.get(1)).isEqualTo("The buy lists of 2 sites together cost " + ofAll);
  }

  @Test
  void annualCostSaysHowMuchOfItIsOnlyModelled() {
    Path store = DemoStore.folder();
    String share =
        Cli.lines(
                store,
                "SELECT round(100 * sum(annual_cost) FILTER (element = 'spares') /"
                    + " sum(annual_cost))::INTEGER FROM dependability_cost")
            .get(0);

    assertThat(findings(store, "cost").get(0))
        .contains("Of that, " + share + "% is not spending on record");
  }

  private static List<String> findings(Path store, String topic) {
    return Cli.lines(
        store, "SELECT finding FROM finding WHERE topic = '" + topic + "' ORDER BY position");
  }
}
