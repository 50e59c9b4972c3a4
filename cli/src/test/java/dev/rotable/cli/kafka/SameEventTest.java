package dev.rotable.cli.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.live.StreamJob;
import dev.rotable.cli.Cli;
import dev.rotable.cli.Views;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.kafka.WriterSchemas;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Overlapping exports of a synthetic history give the views of one clean load, as files, as
 * messages and in the live topics. The rules themselves are tested where they live, on many more
 * seeds.
 */
class SameEventTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);
  private static final String LOG = "Removal Date,A/C Reg,P/N,Removal Reason";

  @TempDir static Path folder;
  private static Path exports;
  private static Map<String, String> clean;
  private static long rows;

  private record Removal(LocalDate day, String tail, int part, boolean isGood, int number) {
    String start(String aircraft, String reason) {
      return "%s,%s,P-%s,%s".formatted(day, aircraft, part, reason);
    }

    String whole() {
      return start(tail, "Unscheduled")
          + ",%s,S%s,%s,WO%2$s,%s"
              .formatted(isGood ? "No fault found" : "", number, 100 + number, 1 + part);
    }
  }

  @BeforeAll
  static void export() throws IOException {
    Random random = new Random(1);
    List<Removal> history = new ArrayList<>();
    for (int day = 0; day < 540; day += 1 + random.nextInt(6)) {
      history.add(
          new Removal(
              START.plusDays(day),
              "XX-A" + random.nextInt(3),
              random.nextInt(3),
              random.nextInt(4) == 0,
              history.size()));
    }
    List<String> flights = new ArrayList<>();
    List<String> totals = new ArrayList<>();
    for (int month = 0; month < 18; month++) {
      for (int aircraft = 0; aircraft < 3; aircraft++) {
        LocalDate first = START.plusMonths(month);
        for (int day = 0; day < 28; day += 3) {
          flights.add("%s,XX-A%s,T1,%s".formatted(first.plusDays(day), aircraft, 5 + aircraft));
        }
        totals.add("%s,XXA%s,T1,%s".formatted(YearMonth.from(first), aircraft, 50 + 10 * aircraft));
      }
    }
    String full = LOG + ",Shop finding,S/N Off,TSI,Work order,Qty";
    String hours = "Date,A/C Reg,Fleet,Flight Hours";
    Path truth = folder.resolve("truth-input");
    write(truth, "removals.csv", full, history.stream().map(Removal::whole));
    write(truth, "hours.csv", hours, flights.stream());
    Cli.ok("run", truth, "--store", folder.resolve("clean"));
    clean = Views.digests(folder.resolve("clean"));

    rows = 0;
    exports = folder.resolve("exports");
    write(
        exports,
        "1.csv",
        LOG + ",TSI",
        history.stream()
            .limit(90)
            .map(r -> r.start(r.tail.replace("-", ""), "Scheduled") + ",9999"));
    write(exports, "2.csv", full, history.stream().limit(110).map(Removal::whole));
    write(exports, "3.csv", full, history.stream().skip(70).map(Removal::whole));
    write(
        exports, "4.csv", LOG, history.stream().skip(40).map(r -> r.start(r.tail, "Unscheduled")));
    write(exports, "5.csv", hours, flights.stream());
    write(exports, "6.csv", hours, totals.stream());
  }

  private static void write(Path in, String name, String header, Stream<String> lines)
      throws IOException {
    List<String> all = Stream.concat(Stream.of(header), lines).toList();
    rows += all.size() - 1;
    Files.write(Files.createDirectories(in).resolve(name), all);
  }

  /** The findings and the spellings tell of the exports, and so differ. */
  private static void assertClean(Path store) {
    Map<String, String> expected = new HashMap<>(clean);
    expected.keySet().removeAll(List.of("finding", "aircraft_spelling"));
    Views.assertSame(store, expected);
    assertThat(Cli.lines(store, "SELECT sum(rows_read) FROM row_account"))
        .containsExactly("" + rows);
    assertThat(Cli.lines(store, "SELECT sum(repeated_or_superseded) FROM row_account"))
        .isEqualTo(Cli.lines(store, "SELECT count(*) FROM merged_row"));
  }

  @Test
  void files() {
    Path store = folder.resolve("files");
    Cli.ok("ingest", exports.resolve("1.csv"), "--store", store);
    Cli.ok("run", exports, "--store", store, "--parallelism", 3);
    assertClean(store);
  }

  @Test
  void messages() {
    KafkaAccess kafka = TestBroker.access("same");
    Store store = Store.openOrCreate(folder.resolve("messages"));
    try (Engine engine = Engine.embedded(2)) {
      KafkaInput input =
          new KafkaInput(kafka, WriterSchemas.of(List.of(), null), ReadSettings.defaults());
      new StreamJob(
              store,
              AnalysisSettings.defaults(),
              new StreamJob.Options(Duration.ofMillis(300), 60, null))
          .start(new KafkaIngest(input, store.log()), kafka, engine, line -> {});
      Cli.ok("publish", exports, "--kafka", TestBroker.address(), "--topic-prefix", "same");
      Awaitility.await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> store.log().manifest().messagesRead() == rows);
      Cli.ok("analyze", "--store", store.folder());
      assertClean(store.folder());
      LiveRates.awaitEqual(kafka, store.folder(), "true");
    }
  }

  @Test
  void doubtsAreListedAndTheKeyThatTheSummaryGivesSettlesThem() throws IOException {
    Path input = Files.createDirectories(folder.resolve("doubtful"));
    Path store = folder.resolve("doubts");
    Files.writeString(
        input.resolve("log.csv"),
        LOG
            + "\n2024-03-05,XX-A,P-1,Unscheduled".repeat(2)
            + "\n2024-03-20,XX-A,P-1,Unscheduled\n");

    String key = "key: [received_at, aircraft, part_number]";
    String stake = "lower failures by up to 1 of 3";
    assertThat(Cli.ok("run", input, "--store", store).err()).contains(stake, key);
    assertThat(store.resolve("report.html")).content().contains(stake);
    assertThat(Cli.ok("review", "--store", store, "--month", "2024-03").out())
        .contains("possible_duplicate");
    assertThat(
            Cli.lines(
                store,
                "SELECT kind, source_row, other_source_row, failures FROM possible_duplicate"))
        .containsExactly("maf|2|3|1");

    Files.writeString(input.resolve("rotable.yaml"), "files:\n  - " + key + "\n");
    Cli.ok("run", input, "--store", store);
    assertThat(
            Cli.lines(store, "SELECT count(*), (SELECT count(*) FROM possible_duplicate) FROM maf"))
        .containsExactly("2|0");
  }
}
