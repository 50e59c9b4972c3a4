package dev.rotable.cli.kafka;

import dev.rotable.ingest.kafka.TopicAdmin;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;

/** Someone else's program, which writes to the topics of one prefix. */
final class Producer implements AutoCloseable {
  private final String prefix;
  private final Map<String, Object> client = Map.of("bootstrap.servers", TestBroker.address());
  private final Admin admin = Admin.create(client);
  private final KafkaProducer<String, String> plain =
      new KafkaProducer<>(client, new StringSerializer(), new StringSerializer());

  Producer(String prefix) {
    this.prefix = prefix;
  }

  static String flight(String id, double hours) {
    return "{%s\"departed_at\": \"2024-01-05\", \"aircraft_type\": \"F-14\", \"flight_hours\": %s}"
        .formatted(id == null ? "" : "\"flight_id\": \"" + id + "\", ", hours);
  }

  void create(String kind, Map<String, String> config) throws Exception {
    admin
        .createTopics(List.of(new NewTopic(prefix + "." + kind, 4, (short) 1).configs(config)))
        .all()
        .get();
  }

  void delete(String kind) throws Exception {
    admin.deleteTopics(List.of(prefix + "." + kind)).all().get();
    Awaitility.await().until(() -> !admin.listTopics().names().get().contains(prefix + "." + kind));
  }

  void createAll() {
    try (TopicAdmin topics = new TopicAdmin(TestBroker.access(prefix))) {
      topics.ensureInputs();
    }
  }

  void send(String kind, int partition, Long timestamp, String key, String value) throws Exception {
    plain.send(new ProducerRecord<>(prefix + "." + kind, partition, timestamp, key, value)).get();
  }

  void sendFlight(String key, String value) throws Exception {
    send("flight", 0, null, key, value);
  }

  /** Sends a flight, which no reader may see until the transaction is committed. */
  KafkaProducer<String, String> begin(int partition, String value) throws Exception {
    var producer =
        new KafkaProducer<>(
            Map.<String, Object>of(
                "bootstrap.servers", TestBroker.address(), "transactional.id", prefix + partition),
            new StringSerializer(),
            new StringSerializer());
    producer.initTransactions();
    producer.beginTransaction();
    producer.send(new ProducerRecord<>(prefix + ".flight", partition, null, value)).get();
    return producer;
  }

  /** What retention does, to the flights of a partition, once that has reached an offset. */
  void deleteBefore(int partition, long offset) throws Exception {
    TopicPartition name = new TopicPartition(prefix + ".flight", partition);
    awaitEnd(partition, offset);
    admin.deleteRecords(Map.of(name, RecordsToDelete.beforeOffset(offset))).all().get();
  }

  /** A transaction's marker is written a moment after its commit returns. */
  void awaitEnd(int partition, long offset) {
    TopicPartition name = new TopicPartition(prefix + ".flight", partition);
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                admin
                        .listOffsets(Map.of(name, OffsetSpec.latest()))
                        .partitionResult(name)
                        .get()
                        .offset()
                    >= offset);
  }

  @Override
  public void close() {
    plain.close();
    admin.close();
  }
}
