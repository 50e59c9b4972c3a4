package dev.rotable.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.Cli;
import dev.rotable.ingest.read.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PoolCommandTest {
  private static final Path EXAMPLE = Path.of("../examples/asn130");
  private static final Path TABLES = Path.of("../examples/asn130-pool");

  @TempDir Path folder;

  @Test
  void juneReplaysAsPublished() throws IOException {
    JsonNode june = Cli.ok("pool", EXAMPLE.resolve("june.yaml"), "--format", "json").json();

    assertThat(june.get("shortage_days").asInt()).isEqualTo(7);
    assertThat(june.get("by_month").get(0).get("shortage_hours").asInt()).isEqualTo(168);
    assertThat(june.get("by_stock").findValuesAsText("shortage_days"))
        .containsExactly("64", "36", "17", "7", "1", "0");
    assertThat(june.get("by_stock").findValuesAsText("stockouts"))
        .containsExactly("11", "9", "6", "4", "1", "0");
  }

  @Test
  void marchReplaysAsPublishedHoweverTheEmptyShelfIsStated() throws IOException {
    Cli stated = Cli.ok("pool", EXAMPLE.resolve("march.yaml"), "--format", "json");
    Cli bare = Cli.ok("pool", TABLES.resolve("march-days.csv"), "--stock", 0, "--format", "json");

    assertThat(stated.json().get("shortage_days").asInt()).isEqualTo(24);
    assertThat(bare.json().get("shortage_days").asInt()).isEqualTo(24);
    assertThat(bare.out()).contains("Repairs run ahead of demands by up to 3");
  }

  @Test
  void sweepReproducesThePublishedSensitivity() throws IOException {
    JsonNode study = Cli.ok("pool", EXAMPLE.resolve("scenario.yaml"), "--format", "json").json();

    Iterator<JsonNode> sweep = study.get("sweep").iterator();
    for (Table.Row row : Table.read(TABLES.resolve("published-sensitivity.csv")).rows()) {
      for (int stock = 3; stock <= 6; stock++) {
        JsonNode cell = sweep.next();
        double published = row.number("shortage_days_stock_" + stock);
        assertThat(cell.get("turnaround_days").asDouble())
            .isEqualTo(row.number("mean_turnaround_days"));
        assertThat(cell.get("shortage_days").asDouble())
            .as(cell.toString())
            .isCloseTo(published, within(Math.max(7, 0.12 * published)));
      }
    }
    assertThat(sweep).isExhausted();
    assertThat(study.get("cheapest_option").asText()).isEqualTo("one more spare");
    assertThat(study.get("turnaround_days_matching_one_spare").asDouble())
        .isCloseTo(3.1, within(0.2));
  }

  @Test
  void recordedPhasesBecomeOptionsThatCanBePriced() throws IOException {
    Path table =
        write(
            "removals.csv",
            """
            Removed On,Turnaround Days,BCM,Processing Days
            2024-01-01,8,no,5
            2024-01-03,4,yes,1
            """);

    JsonNode answer =
        Cli.ok(
                "pool",
                table,
                "--stock=0",
                "--unit-price=9000",
                "--processing-cost=1",
                "--format=json")
            .json();

    assertThat(answer.get("bcm_rate").asDouble()).isEqualTo(0.5);
    assertThat(answer.get("options").get(1).get("turnaround_days").asDouble()).isEqualTo(6 - 2);
    assertThat(answer.get("cheapest_option").asText()).isEqualTo("less processing time");
  }

  @Test
  void historyThatIsNotSteadyIsPointedOut() throws IOException {
    StringBuilder burst = new StringBuilder("removed_on,turnaround_days\n2024-01-01,20\n");
    for (int day = 10; day < 30; day++) {
      burst.append("2024-11-").append(day).append(",20\n");
    }

    assertThat(Cli.ok("pool", write("burst.csv", burst.toString()), "--stock=4").out())
        .contains("assumes steady rates");
    assertThat(Cli.ok("pool", EXAMPLE.resolve("june.yaml")).out()).doesNotContain("steady");
  }

  @Test
  void badInputIsRefusedWithItsPlace() throws IOException {
    Path negative = write("a.csv", "removed_on,turnaround_days\n2024-01-01,3\n2024-01-02,-1\n");
    Path twice = write("b.csv", "date,demands,repairs\n2024-01-01,1,0\n2024-01-01,0,1\n");
    Path june = TABLES.resolve("june-removals.csv");

    assertThat(refusal(negative)).contains("a.csv row 3: turnaround_days is -1");
    assertThat(refusal(twice)).contains("b.csv row 3: date 2024-01-01 is also in row 2");
    assertThat(refusal(write("c.yaml", "stok: 3\n")))
        .contains("c.yaml line 1: stok is not a known");
    assertThat(refusal(write("d.yaml", "stock: 3\n"))).contains("Nothing to replay or simulate");
    assertThat(refusal(june, "--stock=-1")).contains("--stock is -1");
    assertThat(refusal(june, "--from=1988-01-01")).contains("from 1988-01-01 to 1987-06-30");
    assertThat(refusal(june, "--processing-cost=5")).contains("No record gives processing_days");
    assertThat(refusal(june, "--days=100000", "--replications=1000000")).contains("at most");
    assertThat(refusal("--stock=3")).contains("--stock can be used only with --part or a file");
  }

  @Test
  void progressGoesToStandardError() {
    Cli run = Cli.ok("pool", EXAMPLE.resolve("june.yaml"), "--replications=2");
    assertThat(run.err()).contains("Working out the pool");
    assertThat(run.out()).doesNotContain("Working out");
  }

  private static String refusal(Object... arguments) {
    Object[] command = new Object[arguments.length + 1];
    command[0] = "pool";
    System.arraycopy(arguments, 0, command, 1, arguments.length);
    Cli result = Cli.run(command);
    assertThat(result.exit()).as(result.err()).isEqualTo(2);
    return result.err();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
