package dev.rotable.cli.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.cli.Cli;
import dev.rotable.cli.SmallStore;
import dev.rotable.cli.Views;
import dev.rotable.ingest.kafka.TopicAdmin;
import dev.rotable.schemas.avro.Flight;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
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
