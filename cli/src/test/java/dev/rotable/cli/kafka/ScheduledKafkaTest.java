package dev.rotable.cli.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.EngineLog;
import dev.rotable.cli.SmallStore;
import dev.rotable.cli.Views;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.schemas.avro.Flight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduledKafkaTest {
  @TempDir Path folder;

  @Test
  void scheduledReadsOfFilesPublishedTwiceGiveTheViewsOfTheFiles() {
    Object[] ingest = {
      "ingest", "--kafka", TestBroker.address(), "--topic-prefix", "twice", "--store", folder
    };
    Cli.ok(
        "publish",
        SmallStore.input().resolve("maf.csv"),
        "--kafka",
        TestBroker.address(),
        "--topic-prefix",
        "twice");
    Cli.ok(ingest);
    Cli.ok(
        "publish", SmallStore.input(), "--kafka", TestBroker.address(), "--topic-prefix", "twice");
    Cli.ok(ingest);
    assertThat(Cli.ok(ingest).err()).contains("0 rows read = 0 accepted");
    Cli.ok("analyze", "--store", folder, "--config", SmallStore.settings());

    Views.assertSame(folder, SmallStore.views());
    String rejects = "SELECT DISTINCT kind, reason, raw FROM rejected_record ORDER BY ALL";
    assertThat(Cli.lines(folder, rejects))
        .isNotEmpty()
        .isEqualTo(Cli.lines(SmallStore.folder(), rejects));
    assertThat(Cli.lines(folder, "SELECT command, status FROM run_history ORDER BY started_at"))
        .containsExactly(
            "ingest|succeeded", "ingest|succeeded", "ingest|succeeded", "analyze|succeeded");
  }

  @Test
  void badMessagesAreQuarantinedAndDeadLetteredWithTheirOrigin() throws Exception {
    try (TopicAdmin admin = new TopicAdmin(TestBroker.access("bad"))) {
      admin.ensureInputs();
    }
    Flight flight =
        new Flight("F1", LocalDateTime.of(2024, 1, 5, 9, 0), "CV-1", "101", "F-14A", 1.5, 1, null);
    try (var producer =
        new KafkaProducer<>(
            Map.<String, Object>of("bootstrap.servers", TestBroker.address()),
            new ByteArraySerializer(),
            new ByteArraySerializer())) {
      for (byte[] value :
          Arrays.asList(
              "{broken".getBytes(UTF_8),
              flight.toByteBuffer().array(),
              null,
              new byte[] {-1, -2})) {
        producer.send(new ProducerRecord<byte[], byte[]>("bad.flight", 2, null, value)).get();
      }
    }
    Cli run =
        Cli.ok(
            "ingest", "--kafka", TestBroker.address(), "--topic-prefix", "bad", "--store", folder);
    assertThat(run.err())
        .contains("4 rows read = 1 accepted + 0 repeated or superseded + 3 rejected");
    Cli.ok("analyze", "--store", folder);
    assertThat(Cli.lines(folder, "SELECT source, source_row, raw FROM rejected_record ORDER BY 2"))
        .containsExactly("bad.flight/2|0|{broken", "bad.flight/2|2|", "bad.flight/2|3|base64://4=");
    assertThat(deadLetterOffsets("bad.dead-letter", 3)).containsExactlyInAnyOrder("0", "2", "3");
  }

  @Test
  void saslPropertiesPassThroughAndTheirSecretReachesNoFile() throws IOException {
    String login =
        "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"u\""
            + " password=\"%s\"";
    Map<String, String> sasl =
        Map.of(
            "listener.security.protocol.map", "CLIENT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
            "sasl.enabled.mechanisms", "PLAIN",
            "sasl.mechanism.inter.broker.protocol", "PLAIN",
            "listener.name.client.plain.sasl.jaas.config",
                login.formatted("hunter2") + " user_u=\"hunter2\";");
    Path store = folder.resolve("store");
    Path client = folder.resolve("client.properties");
    try (LocalBroker broker = LocalBroker.start(folder.resolve("broker"), 0, sasl)) {
      String properties =
          "bootstrap.servers="
              + broker.address()
              + "\nsecurity.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\nsasl.jaas.config="
              + login
              + ";";
      Files.writeString(client, properties.formatted("hunter2-wrong"));
      Cli refused = Cli.run("ingest", "--kafka-config", client, "--store", store);
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("Authentication failed").doesNotContain("hunter2");

      Files.writeString(client, properties.formatted("hunter2"));
      Cli.ok("publish", "../examples/asn130/records", "--kafka-config", client);
      assertThat(Cli.ok("ingest", "--kafka-config", client, "--store", store).err())
          .contains("26 accepted")
          .doesNotContain("hunter2");
    }
    try (Stream<Path> files = Files.walk(store)) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(new String(Files.readAllBytes(file), UTF_8))
                      .doesNotContain("hunter2"));
    }
  }

  @Test
  void userWhoMayNotHaveTheInstallationTopicGoesOnWithTheOthers() throws Exception {
    EngineLog.silence();
    Map<String, String> guarded =
        Map.of(
            "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
            "allow.everyone.if.no.acl.found", "true");
    try (LocalBroker broker = LocalBroker.start(folder.resolve("broker"), 0, guarded);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
      var topic =
          new ResourcePattern(ResourceType.TOPIC, "rotable.installation", PatternType.LITERAL);
      var denial = new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.DENY);
      admin.createAcls(List.of(new AclBinding(topic, denial))).all().get();

      Cli.ok("publish", "../examples/asn130/records", "--kafka", broker.address());
      assertThat(
              Cli.ok("ingest", "--kafka", broker.address(), "--store", folder.resolve("store"))
                  .err())
          .contains("26 accepted", "rotable.installation is not read");
      Path pods =
          Files.writeString(
              folder.resolve("pods.csv"),
              "part_number,aircraft,installed_at\nPOD,101,2024-01-05\n");
      Cli refused = Cli.run("publish", pods, "--kafka", broker.address());
      assertThat(refused.exit()).as(refused.err()).isNotZero();
      assertThat(refused.err()).contains("rotable.installation");
    }
  }

  private static List<String> deadLetterOffsets(String topic, int count) {
    List<String> offsets = new ArrayList<>();
    try (var consumer =
        new KafkaConsumer<>(
            Map.<String, Object>of(
                "bootstrap.servers",
                TestBroker.address(),
                "group.id",
                "test",
                "auto.offset.reset",
                "earliest"),
            new StringDeserializer(),
            new StringDeserializer())) {
      consumer.subscribe(List.of(topic));
      for (int polls = 0; polls < 60 && offsets.size() < count; polls++) {
        for (ConsumerRecord<String, String> letter : consumer.poll(Duration.ofSeconds(1))) {
          offsets.add(new String(letter.headers().lastHeader("rotable-offset").value(), UTF_8));
        }
      }
    }
    return offsets;
  }
}
