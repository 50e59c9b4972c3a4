package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rotable.cli.kafka.LiveRates;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.Partition;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged product under faults. {@code bench/faults} runs the same with more rounds and other
 * seeds.
 */
class FaultsIT {
  private static final int ROUNDS = Integer.getInteger("rotable.rounds", 2);

  private final Random random = new Random(Long.getLong("rotable.seed", 1));
  @TempDir Path folder;

  private void killWithin(int millis, Child child) throws InterruptedException {
    try (child) {
      boolean ended = child.process().waitFor(random.nextInt(millis), TimeUnit.MILLISECONDS);
      System.out.println(ended ? "fault: none, the process had ended" : "fault: kill -9");
    }
  }

  @Test
  void runsKilledWhileLoadingOrPublishingLoseNothingAndShowNoPartialDatabase() throws Exception {
    Path store = folder.resolve("store");
    for (int round = 0; round < ROUNDS; round++) {
      Store.delete(store);
      killWithin(
          4000,
          Child.rotable("ingest", SmallStore.input(), "--store", store).awaitOutput("Settings"));
      Cli.ok("run", SmallStore.input(), "--store", store);
      Views.assertSame(store, SmallStore.views());

      // This process is the analyst with the file open, the other the run.
      try (Database open = Database.open(store.resolve("rotable.duckdb"))) {
        Child analysis =
            Child.rotable("analyze", "--force", "--store", store).awaitOutput("Analysing:");
        if (round == 0) {
          analysis.succeeds();
        } else {
          killWithin(2000, analysis);
        }
        assertThat(open.rows("FROM part_reliability LIMIT 1")).hasSize(1);
      }
      Views.assertSame(store, SmallStore.views());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void runWhoseWritesFailSaysSoAndTheNextOneIsWhole() throws Exception {
    Path store = folder.resolve("store");
    Cli.ok("ingest", SmallStore.input().resolve("flight.csv"), "--store", store);
    Path obstacle = store.resolve("log/segments");
    Path aside = Files.move(obstacle, folder.resolve("aside"));
    Files.writeString(obstacle, "a file where the segments should go");
    Child failed = Child.rotable("ingest", SmallStore.input(), "--store", store);
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.output()).contains("Cannot commit").doesNotContain("\tat ");
    Files.delete(obstacle);
    Files.move(aside, obstacle);

    Cli.ok("run", SmallStore.input(), "--store", store);
    Views.assertSame(store, SmallStore.views());
    assertThat(Cli.lines(store, "SELECT status FROM run_history ORDER BY started_at"))
        .containsExactly("succeeded", "failed", "succeeded");
  }

  @Test
  void streamKilledAndItsBrokerRestartedGivesTheViewsAndRatesOfTheFiles() throws Exception {
    Path store = folder.resolve("store");
    Child broker =
        Child.rotable("broker", "--port", 0, "--dir", folder.resolve("broker"))
            .awaitOutput("ready");
    String address =
        broker.output().lines().filter(line -> line.startsWith("127.")).findFirst().orElseThrow();
    Object[] stream = {
      "stream",
      "--kafka",
      address,
      "--store",
      store,
      "--config",
      SmallStore.settings(),
      "--checkpoint-interval",
      "500ms"
    };
    List<String> kinds = List.of("maf", "supply", "flight");
    try {
      for (int round = 0; round < ROUNDS; round++) {
        try (Child job = Child.rotable(stream).awaitOutput("Streaming")) {
          long logged = messagesIn(store);
          Cli.ok(
              "publish",
              SmallStore.input().resolve(kinds.get(round % kinds.size()) + ".csv"),
              "--kafka",
              address);
          await().atMost(Duration.ofMinutes(2)).until(() -> messagesIn(store) > logged);
          killWithin(3000, job);
        }
      }
      // The scheduled form takes over for a while, which leaves the checkpoint behind the log.
      Cli.ok("publish", SmallStore.input().resolve("catalog.csv"), "--kafka", address);
      Cli.ok("ingest", "--kafka", address, "--store", store);
      try (Child unused = Child.rotable(stream).awaitOutput("Streaming")) {
        assertThat(Cli.run("ingest", "--kafka", address, "--store", store).err())
            .contains("another job is reading Kafka");
        broker.close();
        broker =
            Child.rotable(
                    "broker",
                    "--port",
                    address.split(":", -1)[1],
                    "--dir",
                    folder.resolve("broker"))
                .awaitOutput("ready");
        System.out.println("fault: broker killed and restarted");
        Cli.ok("publish", SmallStore.input(), "--kafka", address);
        KafkaAccess kafka = new KafkaAccess(address, new Properties(), new Topics("rotable"));
        LiveRates.awaitEqual(kafka, SmallStore.folder(), "true");
        try (TopicAdmin admin = new TopicAdmin(kafka)) {
          long sent = admin.partitions().stream().mapToLong(Partition::endOffset).sum();
          await().atMost(Duration.ofMinutes(1)).until(() -> messagesIn(store) == sent);
          Cli.ok("analyze", "--store", store, "--config", SmallStore.settings());
          assertThat(Cli.lines(store, "SELECT sum(rows_read) FROM row_account"))
              .containsExactly(Long.toString(sent));
        }
        Views.assertSame(store, SmallStore.views());
      }
    } finally {
      broker.close();
    }
  }

  @Test
  void storeOfANewerVersionIsRefusedUntouched() throws IOException {
    Files.writeString(folder.resolve("store.properties"), "format_version=3\n");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("run", SmallStore.input()),
            List.of("analyze"),
            List.of("sql", "FROM maf"),
            List.of("stream"))) {
      Cli refused =
          Cli.run(Stream.concat(command.stream(), Stream.of("--store", folder)).toArray());
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("format version 3", "Upgrade Rotable");
    }
    assertThat(folder.toFile().list()).containsExactly("store.properties");
  }

  private static long messagesIn(Path store) {
    return Store.open(store).log().manifest().messagesRead();
  }
}
