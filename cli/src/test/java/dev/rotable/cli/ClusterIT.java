package dev.rotable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rotable.cli.kafka.LiveRates;
import dev.rotable.cli.kafka.TestBroker;
import dev.rotable.ingest.kafka.KafkaAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jobs on a real cluster. */
@DisabledOnOs(OS.WINDOWS)
class ClusterIT {
  private static final ConditionFactory PATIENTLY =
      await().atMost(Duration.ofMinutes(3)).ignoreExceptions();

  @TempDir static Path configuration;
  private static FlinkCluster cluster;
  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    cluster = new FlinkCluster(configuration, 2);
    assertThat(SmallStore.views()).isNotEmpty();
    PATIENTLY.until(() -> cluster.rest("/overview").path("taskmanagers").asInt() == 2);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @Test
  void runGivesTheSameViewsThoughATaskManagerIsKilledMidJob(@TempDir Path temp) throws IOException {
    try (Child run =
        Child.rotableWithTemp(
            temp, "run", SmallStore.input(), "--store", folder, "--flink", cluster.address())) {
      PATIENTLY
          .failFast(() -> !run.process().isAlive())
          .until(() -> running("Rotable analysis").path("tasks").path("finished").asInt() >= 4);
      cluster.killATaskManager();
      cluster.addTaskManager();
      run.succeeds();
    }
    assertThat(temp).isEmptyDirectory();
    Views.assertSame(folder, SmallStore.views());
  }

  @Test
  void archiveLoadsThroughTheClusterAndItsJobJarAnalysesWithNothingBesideIt(@TempDir Path home)
      throws IOException {
    Path store = folder.resolve("store");
    Child.start(
            "sh",
            "-c",
            "tar xzf \"$0\"/rotable-*.tar.gz --strip-components 1 -C \"$1\"",
            Child.TARGET,
            home)
        .succeeds();
    Child.start(
            Child.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            home.resolve("app/rotable.jar"),
            "ingest",
            SmallStore.input(),
            "--store",
            store,
            "--flink",
            cluster.address())
        .succeeds();

    Path jobJar = Files.move(home.resolve("app/rotable-job.jar"), folder.resolve("alone.jar"));
    cluster.client("run", jobJar, "analyze", "--report", "--store", store).succeeds();

    Views.assertSame(store, SmallStore.views());
    assertThat(store.resolve("report.html")).content().contains("echarts");
  }

  @Test
  @LongFault
  void jobJarStreamsWithFlinkRunAndResumesFromASavepointAtAnotherParallelism() throws IOException {
    KafkaAccess kafka = TestBroker.access("cluster");
    Path store = folder.resolve("store");
    List<Object> stream =
        List.of(
            "run",
            Child.TARGET.resolve("rotable-job.jar"),
            "stream",
            "--detach",
            "--store",
            store,
            "--kafka",
            kafka.servers(),
            "--topic-prefix",
            "cluster",
            "--checkpoint-interval",
            "1s");
    cluster.client(stream.toArray()).succeeds();
    Cli.ok(
        "publish",
        SmallStore.input().resolve("maf.csv"),
        SmallStore.input().resolve("catalog.csv"),
        "--kafka",
        kafka.servers(),
        "--topic-prefix",
        "cluster");
    String job = running("Rotable stream").path("jid").asText();
    for (String metric : List.of("accepted", "rejected", "matched")) {
      PATIENTLY.alias(metric).until(() -> metric(job, metric) > 0);
    }
    Path savepoints = folder.resolve("savepoints");
    cluster.client("stop", "--savepointPath", savepoints.toUri(), job).succeeds();

    Cli.ok("publish", SmallStore.input(), "--kafka", kafka.servers(), "--topic-prefix", "cluster");
    Path savepoint = savepoints.resolve(savepoints.toFile().list()[0]);
    cluster
        .client(
            Stream.concat(stream.stream(), Stream.of("--savepoint", savepoint, "--parallelism", 2))
                .toArray())
        .awaitOutput("Resuming from " + savepoint)
        .succeeds();
    LiveRates.awaitEqual(kafka, SmallStore.folder(), "true");
    cluster.client("cancel", running("Rotable stream").path("jid").asText()).succeeds();
  }

  private static JsonNode running(String name) throws IOException {
    for (JsonNode job : cluster.rest("/jobs/overview").path("jobs")) {
      if (job.path("name").asText().equals(name) && job.path("end-time").asLong() < 0) {
        return job;
      }
    }
    throw new IOException("No job " + name + " is running");
  }

  private static double metric(String job, String name) throws IOException {
    for (JsonNode vertex : cluster.rest("/jobs/" + job).path("vertices")) {
      String metrics =
          "/jobs/" + job + "/vertices/" + vertex.path("id").asText() + "/subtasks/metrics";
      for (String id : cluster.rest(metrics).findValuesAsText("id")) {
        if (id.endsWith(".rotable." + name)) {
          return cluster.rest(metrics + "?get=" + id).path(0).path("sum").asDouble();
        }
      }
    }
    return 0;
  }
}
