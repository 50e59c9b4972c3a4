package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rotable.cli.kafka.LiveRates;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.Partition;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.log.internal.Forgetting;
import dev.rotable.ingest.log.internal.Source;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged product under faults. {@code bench/faults} runs the same with more kills and other
 * seeds.
 */
class FaultsIT {
  @TempDir Path folder;

  @Test
  void killedLoadsAddAllOfTheirFilesOrNone() throws Exception {
    Path store = folder.resolve("store");
    List<Source> all = sourcesOf(SmallStore.folder());
    for (Killer killer = new Killer("ingest", 20); killer.wantsMore(); ) {
      if (Store.exists(store) && !sourcesOf(store).isEmpty()) {
        Store.delete(store);
      }
      killer.killAroundCommit(store, "ingest", SmallStore.input(), "--store", store);
      assertThat(sourcesOf(store)).isIn(List.of(), all);
      if (killer.isDue()) {
        Cli.ok("ingest", SmallStore.input(), "--store", store);
        assertViewsAreUndisturbed(store);
      }
    }
  }

  @Test
  @LongFault
  void killedAnalysesShowNoPartialDatabase() throws Exception {
    Path store = folder.resolve("store");
    Cli.ok("run", SmallStore.input(), "--store", store);
    // This process is the analyst with the file open, the others the runs.
    try (Database open = Database.open(store.resolve("rotable.duckdb"))) {
      Child.rotable("analyze", "--force", "--store", store).succeeds();
      assertThat(open.rows("FROM part_reliability LIMIT 1")).hasSize(1);
    }
    for (Killer killer = new Killer("analyze", 10); killer.wantsMore(); ) {
      killer.killWithin(
          4000, Child.rotable("analyze", "--force", "--store", store).awaitOutput("Analysing:"));
      Views.assertSame(store, SmallStore.views());
    }
  }

  @Test
  @LongFault
  void killedForgetsAndReplacementsHappenWhollyOrNotAtAll() throws Exception {
    Path store = folder.resolve("store");
    Path flights = folder.resolve("flights.csv");
    String right = Files.readString(SmallStore.input().resolve("flight.csv"));
    String wrong = "departed_at,aircraft_type,flight_hours\n2024-01-05,F-14A,15\n";
    Object[] replace = {
      "ingest", "--replace", flights, "--store", store, "--config", SmallStore.settings()
    };
    Cli.ok("ingest", SmallStore.input(), "--store", store);
    new Forgetting("", line -> {}).forget(Store.open(store).log(), List.of("flight.csv"), false);
    Files.writeString(flights, right);
    Cli.ok(replace);
    List<Source> mended = sourcesOf(store);

    for (Killer killer = new Killer("--replace", 30); killer.wantsMore(); ) {
      Files.writeString(flights, wrong);
      Cli.ok(replace);
      List<Source> before = sourcesOf(store);
      Files.writeString(flights, right);
      killer.killAroundCommit(store, replace);
      assertThat(sourcesOf(store)).isIn(before, mended);
      if (killer.isDue()) {
        Cli.ok(replace);
        assertViewsAreUndisturbed(store);
      }
    }

    Path mistake = Files.writeString(folder.resolve("mistake.csv"), wrong);
    for (Killer killer = new Killer("forget", 30); killer.wantsMore(); ) {
      Cli.ok("ingest", mistake, "--store", store, "--config", SmallStore.settings());
      List<Source> before = sourcesOf(store);
      killer.killAroundCommit(store, "forget", mistake, "--store", store);
      assertThat(sourcesOf(store)).isIn(before, mended);
      if (killer.isDue()) {
        if (sourcesOf(store).equals(before)) {
          Cli.ok("forget", mistake, "--store", store);
        }
        assertViewsAreUndisturbed(store);
      }
    }
  }

  /** What a store holds, once it has proved whole. */
  private static List<Source> sourcesOf(Path store) {
    Cli.ok("verify", "--store", store);
    return Source.allOf(Store.open(store).log().manifest());
  }

  private static void assertViewsAreUndisturbed(Path store) {
    Cli.ok("analyze", "--store", store);
    Views.assertSame(store, SmallStore.views());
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
    Path temp = Files.createDirectories(folder.resolve("temp"));
    List<String> kinds = List.of("maf", "supply", "flight");
    try {
      Killer killer = new Killer("stream", 10);
      for (int round = 0; killer.wantsMore(); round++) {
        try (Child job = Child.rotableWithTemp(temp, stream).awaitOutput("Streaming")) {
          long logged = messagesIn(store);
          Cli.ok(
              "publish",
              SmallStore.input().resolve(kinds.get(round % kinds.size()) + ".csv"),
              "--kafka",
              address);
          await().atMost(Duration.ofMinutes(2)).until(() -> messagesIn(store) > logged);
          killer.killWithin(3000, job);
        }
      }
      // The scheduled form takes over for a while, which leaves the checkpoint behind the log.
      Cli.ok("publish", SmallStore.input().resolve("catalog.csv"), "--kafka", address);
      Cli.ok("ingest", "--kafka", address, "--store", store);
      try (Child last = Child.rotableWithTemp(temp, stream).awaitOutput("Streaming")) {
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

        // As after Ctrl-C, neither its own jar stays nor those of the jobs that were killed.
        // Flink may still make an empty folder as it stops.
        last.process().destroy();
        last.exit();
        if (!OS.WINDOWS.isCurrentOs()) {
          try (Stream<Path> left = Files.walk(temp)) {
            assertThat(left).noneMatch(file -> file.toString().endsWith(".jar"));
          }
        }
      }
    } finally {
      broker.close();
    }
  }

  @Test
  void storeOfANewerVersionIsRefusedUntouched() throws IOException {
    Files.writeString(folder.resolve("store.properties"), "format_version=4\n");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("run", SmallStore.input()),
            List.of("analyze"),
            List.of("sql", "FROM maf"),
            List.of("stream"))) {
      Cli refused =
          Cli.run(Stream.concat(command.stream(), Stream.of("--store", folder)).toArray());
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("format version 4", "Upgrade Rotable");
    }
    assertThat(folder.toFile().list()).containsExactly("store.properties");
  }

  private static long messagesIn(Path store) {
    return Store.open(store).log().manifest().messagesRead();
  }
}
