package dev.rotable.cli.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.AnalysisSettings;
import dev.rotable.analytics.live.StreamJob;
import dev.rotable.cli.Child;
import dev.rotable.cli.Cli;
import dev.rotable.cli.EngineLog;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.kafka.KafkaAccess;
import dev.rotable.ingest.kafka.KafkaIngest;
import dev.rotable.ingest.kafka.KafkaInput;
import dev.rotable.ingest.kafka.LiveTopic;
import dev.rotable.ingest.kafka.Topics;
import dev.rotable.ingest.kafka.WriterSchemas;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.ingest.store.Store;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker with TLS, SASL and ACLs, whose users have the least rights that the manual gives. */
class GuardedBrokerTest {
  private static final String SECRET = "hunter2";
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%s\""
          + " password=\"%s\"";

  @TempDir static Path home;
  private static LocalBroker broker;

  @TempDir Path store;

  @BeforeAll
  static void start() throws Exception {
    EngineLog.silence();
    Child.start(
            Path.of(Child.JAVA).resolveSibling("keytool"),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=test",
            "-ext",
            "san=ip:127.0.0.1",
            "-keystore",
            keys(),
            "-storepass",
            SECRET)
        .succeeds();
    String users =
        Stream.of("admin", "sender", "reader", "streamer", "stranger")
            .map(user -> " user_" + user + "=\"" + SECRET + "\"")
            .collect(joining());
    broker =
        LocalBroker.start(
            home.resolve("broker"),
            0,
            Map.of(
                "listener.security.protocol.map",
                "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.client.plain.sasl.jaas.config",
                LOGIN.formatted("admin", SECRET) + users + ";",
                "ssl.keystore.location",
                keys(),
                "ssl.keystore.password",
                SECRET,
                "ssl.truststore.location",
                keys(),
                "ssl.truststore.password",
                SECRET,
                "authorizer.class.name",
                "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users",
                "User:admin;User:ANONYMOUS"));
    try (Admin admin = Admin.create(client("admin"))) {
      admin
          .createAcls(
              List.of(
                  allow("sender", AclOperation.WRITE, "rotable.maf"),
                  allow("sender", AclOperation.WRITE, "rotable.flight"),
                  allow("reader", AclOperation.READ, "rotable.flight"),
                  allow("streamer", AclOperation.READ, "rotable.maf"),
                  allow("streamer", AclOperation.READ, "rotable.flight"),
                  allow("streamer", AclOperation.WRITE, "rotable.dead-letter"),
                  allow("streamer", AclOperation.READ, "rotable.reliability"),
                  allow("streamer", AclOperation.WRITE, "rotable.reliability")))
          .all()
          .get();
      admin
          .createTopics(
              Stream.of("maf", "flight", "supply", "dead-letter", "reliability")
                  .map(name -> new NewTopic("rotable." + name, 1, (short) 1))
                  .toList())
          .all()
          .get();
    }
    Files.writeString(
        home.resolve("f.csv"),
        "departed_at,aircraft_type,flight_hours\n2024-01-05,F-14,100\nnever,F-14,1\n");
    Files.writeString(
        home.resolve("m.csv"),
"""
jcn,aircraft_type,part_number,action_taken,received_at
AB1005001,F-14,PUMP,R,2024-01-05
""");
    Cli.ok(
        "publish",
        home.resolve("f.csv"),
        home.resolve("m.csv"),
        "--kafka-config",
        file(client("sender")));
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void userWhoMayReadOneTopicReadsThatAndTheSecretsReachNoFile() throws IOException {
    assertThat(ingest(client("reader")).err())
        .contains(
            "2 rows read = 1 accepted",
            "rotable.maf is not read",
            "rotable.installation is not read",
            "rotable.dead-letter is not written")
        .doesNotContain(SECRET);
    try (Stream<Path> files = Files.walk(store)) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(new String(Files.readAllBytes(file), UTF_8)).doesNotContain(SECRET));
    }
  }

  @Test
  void streamNeedsOnlyItsTopicsAndKeepsThoseLiveOnesThatItMay() {
    KafkaAccess kafka = new KafkaAccess(null, client("streamer"), new Topics("rotable"));
    Store opened = Store.openOrCreate(store);
    List<String> said = new ArrayList<>();
    try (Engine engine = Engine.embedded(1)) {
      KafkaIngest ingest =
          new KafkaIngest(
              new KafkaInput(kafka, WriterSchemas.of(List.of(), null), ReadSettings.defaults()),
              opened.log());
      new StreamJob(
              opened,
              AnalysisSettings.defaults(),
              new StreamJob.Options(Duration.ofMillis(200), 20, null))
          .start(ingest, kafka, engine, said::add);

      Awaitility.await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> !new LiveTopic(kafka, "rotable.reliability").read().isEmpty());
      assertThat(ingest.gaps()).noneMatch(gap -> gap.contains("dead-letter"));
    }
    assertThat(said.get(0)).startsWith("rotable.alerts is not kept up");
  }

  @Test
  void missingRightsWrongPasswordAndUntrustedCertificateAreRefusedByName() throws IOException {
    Properties wrong = client("reader");
    wrong.put("sasl.jaas.config", LOGIN.formatted("reader", SECRET + "-wrong") + ";");
    Properties untrusting = client("reader");
    untrusting.keySet().removeIf(name -> name.toString().startsWith("ssl."));
    Path pods =
        Files.writeString(
            home.resolve("pods.csv"), "part_number,aircraft,installed_at\nPOD,101,2024-01-05\n");
    Map<String, Cli> refusals =
        Map.of(
            "may read none of the topics", ingest(client("stranger")),
            "Authentication failed", ingest(wrong),
            "certification path", ingest(untrusting),
            "neither see nor create the topic rotable.installation",
                Cli.run("publish", pods, "--kafka-config", file(client("sender"))));

    refusals.forEach(
        (reason, refused) -> {
          assertThat(refused.err()).contains(reason).doesNotContain(SECRET);
          assertThat(refused.exit()).as(reason).isEqualTo(2);
        });
  }

  private Cli ingest(Properties client) throws IOException {
    return Cli.run("ingest", "--kafka-config", file(client), "--store", store);
  }

  private static String keys() {
    return home.resolve("keys.p12").toString();
  }

  private static AclBinding allow(String user, AclOperation operation, String topic) {
    return new AclBinding(
        new ResourcePattern(ResourceType.TOPIC, topic, PatternType.LITERAL),
        new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW));
  }

  private static Properties client(String user) {
    Properties client = new Properties();
    client.put("bootstrap.servers", broker.address());
    client.put("security.protocol", "SASL_SSL");
    client.put("sasl.mechanism", "PLAIN");
    client.put("sasl.jaas.config", LOGIN.formatted(user, SECRET) + ";");
    client.put("ssl.truststore.location", keys());
    client.put("ssl.truststore.password", SECRET);
    return client;
  }

  private static Path file(Properties client) throws IOException {
    Path file = Files.createTempFile(home, "client", ".properties");
    try (Writer out = Files.newBufferedWriter(file)) {
      client.store(out, null);
    }
    return file;
  }
}
