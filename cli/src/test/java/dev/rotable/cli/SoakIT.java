package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The scheduled analysis on a cluster, round after round. Only {@code bench/soak} runs it. */
@EnabledIfSystemProperty(named = "rotable.soak", matches = "[0-9]+")
class SoakIT {
  private static final int ROUNDS = Integer.getInteger("rotable.soak", 0);
  private static final int SAMPLES = 10;
  private static final List<String> NAMES = List.of("analyze", "jobmanager", "taskmanager");

  @TempDir Path folder;

  /** What a process holds after a full collection, and in its temporary folder. */
  private record Use(long diskMb, long heapMb, long metaspaceMb, long threads) {}

  @Test
  void diskHeapAndThreadsStayFlat() throws IOException {
    Path store = folder.resolve("store");
    Path temp = Files.createDirectories(folder.resolve("temp"));
    Path flink = Files.createDirectories(folder.resolve("flink"));
    Cli.ok("ingest", "../examples/asn130/records", "--store", store);
    List<List<Use>> samples = new ArrayList<>();
    try (FlinkCluster cluster = new FlinkCluster(flink, 1)) {
      await()
          .atMost(Duration.ofMinutes(3))
          .ignoreExceptions()
          .until(() -> cluster.rest("/overview").path("taskmanagers").asInt() == 1);
      try (Child analyze =
          Child.rotableWithTemp(
              temp,
              "analyze",
              "--store",
              store,
              "--every",
              "1s",
              "--force",
              "--report",
              "--flink",
              cluster.address(),
              "--parallelism",
              1)) {
        for (int sample = 1; sample <= SAMPLES; sample++) {
          int round = ROUNDS * sample / SAMPLES;
          await()
              .atMost(Duration.ofMinutes(ROUNDS))
              .pollInterval(Duration.ofMillis(500))
              .until(() -> analyze.output().split("Next analysis in", -1).length > round);
          assertThat(analyze.output()).doesNotContain("rotable: ");
          List<Use> uses =
              List.of(
                  use(analyze, temp),
                  use(cluster.processes().get(0), flink),
                  use(cluster.processes().get(1), flink));
          samples.add(uses);
          for (int i = 0; i < NAMES.size(); i++) {
            System.out.println("soak: round " + round + " " + NAMES.get(i) + " " + uses.get(i));
          }
        }
      }
    }
    for (int i = 0; i < NAMES.size(); i++) {
      int process = i;
      List<Use> uses = samples.stream().map(all -> all.get(process)).toList();
      assertFlat(NAMES.get(i) + "'s disk", uses, Use::diskMb);
      assertFlat(NAMES.get(i) + "'s heap", uses, Use::heapMb);
      assertFlat(NAMES.get(i) + "'s metaspace", uses, Use::metaspaceMb);
      assertFlat(NAMES.get(i) + "'s threads", uses, Use::threads);
    }
  }

  /** Samples fall anywhere in a round, so the lowest late one is held to the highest early one. */
  private static void assertFlat(String name, List<Use> uses, ToLongFunction<Use> measure) {
    long early = uses.stream().limit(3).mapToLong(measure).max().orElseThrow();
    long late = uses.stream().skip(SAMPLES - 3).mapToLong(measure).min().orElseThrow();
    assertThat(late).as(name).isLessThanOrEqualTo(early + early / 10 + 3);
  }

  private static Use use(Child child, Path temp) throws IOException {
    jcmd(child, "GC.run");
    Properties counters = new Properties();
    counters.load(new StringReader(jcmd(child, "PerfCounter.print")));
    ToLongFunction<String> counter = name -> Long.parseLong(counters.getProperty(name));
    return new Use(
        bytes(temp.toFile()) >> 20,
        counter.applyAsLong("sun.gc.generation.1.space.0.used") >> 20,
        counter.applyAsLong("sun.gc.metaspace.used") >> 20,
        counter.applyAsLong("java.threads.live"));
  }

  /** Unlike a walk, it does not mind files that go meanwhile. */
  private static long bytes(File file) {
    File[] inside = file.listFiles();
    return inside == null ? file.length() : Stream.of(inside).mapToLong(SoakIT::bytes).sum();
  }

  private static String jcmd(Child child, String command) throws IOException {
    Child tool =
        Child.start(Path.of(Child.JAVA).resolveSibling("jcmd"), child.process().pid(), command);
    tool.succeeds();
    return tool.output();
  }
}
