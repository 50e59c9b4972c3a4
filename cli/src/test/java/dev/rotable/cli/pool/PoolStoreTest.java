package dev.rotable.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.cli.DemoStore;
import dev.rotable.sql.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PoolStoreTest {

  @Test
  void analysisReplaysEveryRepairable(@TempDir Path folder) throws IOException {
    Path mafs =
        Files.writeString(
            folder.resolve("maf.csv"),
            """
            jcn,site,level,part_number,action_taken,received_at,completed_at
            AAA001001,SHIP,O,GYRO-1,R,2024-01-01,
            AAA001001,SHIP,I,GYRO-1,L,2024-01-02,2024-01-03
            AAA001001,SHIP,I,GYRO-1,C,2024-01-04,2024-01-07
            AAA002002,SHIP,O,GYRO-1,R,2024-01-02,
            AAA002002,SHIP,I,GYRO-1,1,2024-01-03,2024-01-04
            AAA010003,SHIP,O,GYRO-1,R,2024-01-10,
            AAA020004,SHIP,O,GYRO-1,R,2024-01-20,
            AAA020004,SHIP,I,GYRO-1,D,2024-01-21,
            AAA025005,SHIP,O,BOLT-2,R,2024-01-25,
            """);
    Path allowances =
        Files.writeString(
            folder.resolve("allowance.csv"), "site,part_number,allowance\nSHIP,GYRO-1,1\n");
    Path settings = Files.writeString(folder.resolve("a.yaml"), "pool:\n  bcm_delay_days: 10\n");
    Path store = folder.resolve("store");
    Cli.ok("run", "../examples/asn130", mafs, allowances, "--config", settings, "--store", store);

    assertThat(
            Cli.lines(
                store,
                "SELECT shortage_days, stockouts FROM pool_replay WHERE site <> 'SHIP' ORDER BY"
                    + " stock"))
        .containsExactly("64|11", "36|9", "17|6", "7|4", "1|1", "0|0");
    assertThat(
            Cli.lines(
                store,
                "SELECT fate, turnaround_days FROM pool_removal WHERE site = 'SHIP' ORDER BY"
                    + " removed_on"))
        .containsExactly("repaired|6", "bcm|2", "unrecorded|null", "open|null");
    // Two are out from the 2nd to the 6th, and from the 10th to the 13th.
    assertThat(
            Cli.lines(
                store,
                "SELECT part_key, stock, shortage_days, last_day FROM pool_next_spare WHERE site ="
                    + " 'SHIP'"))
        .containsExactly("GYRO-1|1|9|2024-01-25");
    assertThat(
            Cli.ok("pool", "--store", store, "--part=cn-1561/asn-130", "--stock=3", "--format=csv")
                .out())
        .contains("1987-06-01,13,12,7,168,4,6");
  }

  @Test
  void replayAgreesWithPlainSqlOverEveryDay() {
    List<String> agrees =
        Cli.lines(
            DemoStore.folder(),
            """
            WITH pool AS (FROM pool_next_spare WHERE estimated_units = 0 AND days_rank <= 60),
            out AS (
              SELECT site, part_key, stock, shortage_days, day, sum(quantity) AS units
              FROM pool JOIN pool_removal USING (site, part_key),
                unnest(generate_series(first_day, last_day, INTERVAL 1 DAY)) AS days (day)
              WHERE removed_on <= day AND (fate = 'open'
                OR day < removed_on + turnaround_days + if(fate = 'bcm', bcm_delay_days, 0))
              GROUP BY ALL)
            SELECT DISTINCT shortage_days = sum(greatest(0, units - stock))
            FROM out GROUP BY site, part_key, shortage_days
            """);

    assertThat(agrees).containsExactly("true");
  }

  @Test
  void commandAgreesWithTheViewAndAsksWhichSite() throws IOException {
    Path store = DemoStore.folder();
    Row best =
        Cli.rows(
                store,
                """
                FROM pool_next_spare WHERE unit_price > 0
                QUALIFY count(*) OVER (PARTITION BY part_key) > 1 ORDER BY days_rank, site LIMIT 1
                """)
            .get(0);
    String part = "--part=" + best.text("part_key");

    JsonNode answer =
        Cli.ok("pool", "--store", store, part, "--site", best.text("site"), "--format=json").json();

    assertThat(answer.get("shortage_days").asLong()).isEqualTo(best.whole("shortage_days"));
    assertThat(answer.get("options").get(0).get("cost").asDouble())
        .isEqualTo(best.number("unit_price"));
    assertThat(Cli.run("pool", "--store", store, part).err()).contains(best.text("site"), "--site");
    assertThat(Cli.ok("pool", "--store", store, "--format=csv").out().lines().count() - 1)
        .isEqualTo(Cli.rows(store, "FROM part_repair").size());
  }
}
