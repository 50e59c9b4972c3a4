package dev.rotable.cli.kafka;

import static dev.rotable.cli.kafka.Producer.flight;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.live.StreamJob;
import dev.rotable.cli.Cli;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.kafka.LiveTopic;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.kafka.WriterSchemas;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.internal.Forgetting;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Order, tombstones, retries and gaps, on a real broker. */
class KafkaUndoTest {
  @TempDir Path folder;

  private Cli ingest(String prefix, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "ingest",
                    "--kafka",
                    TestBroker.address(),
                    "--topic-prefix",
                    prefix,
                    "--store",
                    folder.resolve("store")),
                Stream.of(more))
            .toArray());
  }

  private List<String> lines(String sql) {
    return Cli.lines(folder.resolve("store"), sql);
  }

  private static String allowance(String site, int units) {
    return "{\"site\": \"%s\", \"niin\": \"012345678\", \"allowance\": %s}".formatted(site, units);
  }

  @Test
  void offsetsGiveTheOrderTombstonesWithdrawAndRejectsAreTriedAgain() throws Exception {
    Path store = folder.resolve("store");
    Cli.ok(
        "ingest",
        Files.writeString(
            folder.resolve("old.csv"), "flight_id,departed_at,flight_hours\nOLD,2024-01-05,9\n"),
        "--store",
        store);
    String ownTopic = "files: [{topic: order.db.sorties, kind: flight}]\n";
    Files.writeString(store.resolve("rotable.yaml"), ownTopic);
    long now = System.currentTimeMillis();
    try (Producer producer = new Producer("order")) {
      producer.create("catalog", Map.of("message.timestamp.type", "LogAppendTime"));
      producer.create("db.sorties", Map.of());
      producer.createAll();
      for (int units = 4; units <= 6; units++) {
        producer.send("allowance", 1, now, "A", allowance("A", units));
        producer.send("allowance", units - 4, now, null, allowance("B", units));
      }
      producer.send("allowance", 1, now, "C", allowance("C", 7));
      producer.send("allowance", 1, now - 1000, "C", null);
      producer.send("flight", 0, now, "F1", flight("F1", 15));
      producer.send("flight", 0, now - 1000, "F1", flight("F1", 1.5));
      producer.sendFlight("F2", flight("F2", 2));
      producer.sendFlight("F2", null);
      producer.sendFlight("OLD", null);
      producer.sendFlight("row 1", flight(null, 3));
      producer.sendFlight("row 2", flight(null, 3));
      producer.sendFlight("row 1", null);
      for (int hours : List.of(40, 4)) {
        producer.send(
            "db.sorties",
            0,
            null,
            "{\"id\": 7}",
            "{\"op\": \"u\", \"after\": {\"departed_at\": 19727, \"flight_hours\": "
                + hours
                + "}}");
      }
      for (String id : List.of("F5", "F6")) {
        producer.sendFlight(id, flight(id, 5).replace("2024-01-05", "03/04/24"));
      }
      producer.sendFlight("F6", null);
      producer.sendFlight("F7", flight("F7", -7).replace("2024-01-05", "03/04/24"));
      producer.send("catalog", 3, now, null, "{\"niin\": \"012345678\", \"unit_price\": 20}");
      producer.send("catalog", 3, now, null, "{\"niin\": \"012345678\", \"unit_price\": 10}");
    }
    assertThat(ingest("order").err()).contains("5 deletions logged", "+ 3 rejected");

    Files.writeString(store.resolve("rotable.yaml"), ownTopic + "date_order: dmy\n");
    assertThat(Cli.ok("ingest", "--retry-rejected", "--store", store).err())
        .contains("3 messages tried again: 2 accepted, 1 still rejected");
    assertThat(Cli.ok("ingest", "--retry-rejected", "--store", store).err())
        .contains("1 message tried again: 0 accepted");
    Cli.ok("verify", "--store", store);
    Cli.ok("analyze", "--store", store);

    assertThat(lines("SELECT flight_hours, departed_at::DATE FROM flight ORDER BY 1"))
        .containsExactly("1.5|2024-01-05", "3.0|2024-01-05", "4.0|2024-01-05", "5.0|2024-04-03");
    assertThat(lines("SELECT site, allowance FROM allowance ORDER BY 1"))
        .hasSize(2)
        .contains("A|6")
        .containsAnyOf("B|4", "B|5", "B|6");
    assertThat(lines("SELECT unit_price FROM part")).containsExactly("10.0");
    assertThat(lines("SELECT reason FROM rejected_record"))
        .singleElement()
        .asString()
        .contains("is negative");
    assertThat(
            lines(
                "SELECT rows_read, accepted, deletions, rejected FROM row_account WHERE source ="
                    + " 'order.flight/0'"))
        .containsExactly("12|3|4|1");
  }

  @Test
  void gapIsKeptAndFailsStrictOnceButAMarkerIsNone() throws Exception {
    Path store = folder.resolve("store");
    try (Producer producer = new Producer("gap")) {
      producer.create("allowance", Map.of("message.timestamp.type", "LogAppendTime"));
      producer.createAll();
      // Equal lines of one list add up, though the broker stamps each batch with its own time.
      Cli.ok(
          "publish",
          Files.writeString(
              folder.resolve("list.csv"), "site,niin,allowance\n" + "A,012345678,1\n".repeat(3000)),
          "--kafka",
          TestBroker.address(),
          "--topic-prefix",
          "gap");
      try (var transaction = producer.begin(0, flight("F1", 1))) {
        transaction.commitTransaction();
      }
      producer.awaitEnd(0, 2);
      assertThat(ingest("gap", "--strict").exit()).isZero();

      producer.deleteBefore(0, 2);
      for (int hours = 2; hours <= 4; hours++) {
        producer.send("flight", 1, null, null, flight("F" + hours, hours));
      }
      producer.deleteBefore(1, 2);
    }
    Cli lost = ingest("gap", "--strict");
    assertThat(lost.exit()).isEqualTo(2);
    assertThat(lost.err())
        .contains("gap.flight/1: Kafka deleted offsets 0 to 1")
        .doesNotContain("gap.flight/0");
    assertThat(ingest("gap", "--strict").exit()).isZero();

    Cli.ok("analyze", "--report", "--store", store);
    assertThat(lines("SELECT flight_id FROM flight ORDER BY 1")).containsExactly("F1", "F4");
    assertThat(lines("SELECT allowance FROM allowance")).containsExactly("3000");
    assertThat(lines("FROM kafka_gap")).containsExactly("gap.flight/1|0|1|2");
    assertThat(lines("SELECT status, offsets_lost FROM run_history"))
        .startsWith("succeeded|0", "failed|2", "succeeded|0");
    assertThat(store.resolve("report.html"))
        .content(UTF_8)
        .contains("Kafka deleted up to 2 messages of gap.flight");

    RecordLog log = Store.open(store).log();
    new Forgetting("", line -> {}).forget(log, List.of("gap.allowance"), true);
    try (Producer producer = new Producer("gap")) {
      producer.delete("flight");
    }
    assertThat(ingest("gap").err())
        .contains("3,000 rows read = 3,000 accepted", "gap.flight was deleted and made again");
  }

  @Test
  void runningJobKeepsItsGapsAndItsLiveRatesFollowWhatIsWithdrawn() throws Exception {
    KafkaAccess kafka = TestBroker.access("live");
    Store store = Store.openOrCreate(folder.resolve("store"));
    RecordLog log = store.log();
    Path mafs =
        Files.writeString(
            folder.resolve("mafs.csv"),
"""
mcn,jcn,aircraft_type,part_number,action_taken,received_at
M1,AB1005001,F-14,PUMP,R,2024-01-05
""");
    Path flights =
        Files.writeString(
            folder.resolve("flights.csv"),
            "departed_at,aircraft_type,flight_hours\n2024-01-05,F-14,100\n");
    Cli.ok("ingest", mafs, flights, "--store", store.folder());
    Forgetting forgetting = new Forgetting("", line -> {});

    try (Engine engine = Engine.embedded(2);
        Producer producer = new Producer("live")) {
      KafkaIngest ingest =
          new KafkaIngest(
              new KafkaInput(kafka, WriterSchemas.of(List.of(), null), ReadSettings.defaults()),
              log);
      new StreamJob(
              store,
              AnalysisSettings.defaults(),
              new StreamJob.Options(Duration.ofMillis(200), 20, null))
          .start(ingest, kafka, engine, line -> {});
      producer.sendFlight("row 1", flight("F1", 1));
      producer.sendFlight("F2", flight("F2", 2));
      awaitHours(kafka, 103);

      // An open transaction holds the job back, as a stall would, while retention overtakes it.
      try (var transaction = producer.begin(0, flight("F3", 40))) {
        producer.deleteBefore(0, 3);
        transaction.commitTransaction();
      }
      producer.sendFlight("row 1", null);
      forgetting.forget(log, List.of("flights.csv"), false);
      awaitHours(kafka, 2);
      assertThat(ingest.gaps())
          .singleElement()
          .asString()
          .startsWith("live.flight/0: Kafka deleted offsets 2 to 2");

      forgetting.forget(log, List.of("live.flight"), false);
      producer.sendFlight("F8", flight("F8", 8));
      awaitHours(kafka, 8);
    }
  }

  @Test
  void brokerThatDoesNotAnswerIsSaidWithinSeconds() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      KafkaAccess kafka =
          new KafkaAccess("127.0.0.1:" + silent.getLocalPort(), new Properties(), new Topics("t"));
      KafkaInput input =
          new KafkaInput(kafka, WriterSchemas.of(List.of(), null), ReadSettings.defaults());

      // Throwing what is said spares the test the rest of the wait.
      assertThatThrownBy(
              () ->
                  new KafkaIngest(
                      input,
                      new RecordLog(folder),
                      "",
                      line -> {
                        throw new IllegalStateException(line);
                      }))
          .hasMessageStartingWith("Waiting for Kafka at " + kafka.servers());
    }
  }

  private static void awaitHours(KafkaAccess kafka, int hours) {
    Awaitility.await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () ->
                assertThat(new LiveTopic(kafka, kafka.topics().reliability()).read().values())
                    .isNotEmpty()
                    .allSatisfy(
                        rate ->
                            assertThat(
                                    new ObjectMapper().readTree(rate).path("unit_hours").asDouble())
                                .isEqualTo(hours)));
  }
}
