package dev.rotable.ingest.kafka;

import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** The ingest job for Kafka, which goes on from the offsets that the log has reached. */
public final class KafkaIngest {
  private final KafkaInput input;
  private final RecordLog log;
  private final List<Partition> partitions;
  private final Map<String, Position> before;
  private final String session = UUID.randomUUID().toString();

  /** Creates the topics that are missing, and notes where each partition ends now. */
  public KafkaIngest(KafkaInput input, RecordLog log) {
    this.input = input;
    this.log = log;
    try (TopicAdmin admin = new TopicAdmin(input.kafka())) {
      admin.ensureInputs();
      admin.ensureDeadLetters();
      partitions = admin.partitions(input.otherTopics());
    }
    before = log.manifest().positions();
    for (Partition partition : partitions) {
      if (start(partition).nextOffset() > partition.endOffset()) {
        throw new InvalidInputException(
            partition.id()
                + ": ends at offset "
                + partition.endOffset()
                + ", but the store has read to "
                + start(partition).nextOffset()
                + ", so the broker has lost messages. Recreate the topic, or use another prefix.");
      }
    }
  }

  /** Says which topics cannot be read, and where Kafka deleted messages before they were. */
  public List<String> gaps() {
    Stream<String> unread =
        input.kafka().topics().optionalInputs().stream()
            .filter(topic -> !topicIds().containsKey(topic))
            .map(
                topic ->
                    topic
                        + " is not read: this Kafka user may not create or read it. The other"
                        + " topics are read as usual.");
    return Stream.concat(unread, deletions()).toList();
  }

  private Stream<String> deletions() {
    return partitions.stream()
        .filter(p -> p.firstOffset() > start(p).nextOffset())
        .map(
            p ->
                Partition.source(p.topic(), p.number())
                    + ": Kafka deleted offsets "
                    + start(p).nextOffset()
                    + " to "
                    + (p.firstOffset() - 1)
                    + " before this store read them. Send those records again.");
  }

  /** Each topic's id, which changes if it is deleted and made again. */
  public Map<String, String> topicIds() {
    return topicIds(partitions);
  }

  /** Throws if a topic is no longer the one that this job began to read, or one has come. */
  public void checkTopics() {
    try (TopicAdmin admin = new TopicAdmin(input.kafka())) {
      Map<String, String> now = topicIds(admin.partitions(input.otherTopics()));
      if (!now.entrySet().containsAll(topicIds().entrySet())) {
        throw new InvalidInputException(
            "A topic was deleted and made again. Start the job again to read it.");
      }
      now.keySet().removeAll(topicIds().keySet());
      if (!now.isEmpty()) {
        throw new IllegalStateException(
            "Start the job again to read " + String.join(", ", now.keySet()) + " too.");
      }
    }
  }

  /** Logs everything up to where the partitions ended. */
  public List<Receipt> catchUp(Engine engine, Path staging, LongConsumer progress) {
    Map<TopicPartition, Long> ends = new HashMap<>();
    partitions.stream()
        .filter(p -> p.endOffset() > firstToRead(p))
        .forEach(p -> ends.put(p.kafkaName(), p.endOffset()));
    if (!ends.isEmpty()) {
      StreamExecutionEnvironment job = engine.newBoundedJob();
      attach(
          job,
          source()
              .setPartitions(new HashSet<>(ends.keySet()))
              .setBounded(OffsetsInitializer.offsets(ends)),
          staging);
      engine.run(job, "Rotable ingest from Kafka", progress);
    }
    return receipts();
  }

  /** Makes a job log messages for as long as it runs. The stream returned stays empty. */
  public DataStream<Void> follow(StreamExecutionEnvironment job, Path staging) {
    return attach(
        job,
        source()
            .setTopics(List.copyOf(topicIds().keySet()))
            .setProperty("partition.discovery.interval.ms", "30000"),
        staging);
  }

  /** What has been logged since this was made, for each partition that had anything. */
  public List<Receipt> receipts() {
    Map<String, Position> now = log.manifest().positions();
    List<Receipt> receipts = new ArrayList<>();
    for (Partition partition : partitions) {
      Position from = start(partition);
      Position to = now.getOrDefault(partition.id(), from);
      if (!to.equals(from)) {
        receipts.add(
            new Receipt(
                Partition.source(partition.topic(), partition.number()),
                input.kindOf(partition.topic()),
                to.rowsRead() - from.rowsRead(),
                to.rowsRejected() - from.rowsRejected(),
                LogMessages.feed(partition.id(), session),
                to.rowsLeftOut() - from.rowsLeftOut()));
      }
    }
    return receipts;
  }

  private DataStream<Void> attach(
      StreamExecutionEnvironment job, KafkaSourceBuilder<Change<Message>> source, Path staging) {
    return job.fromSource(source.build(), WatermarkStrategy.noWatermarks(), "kafka")
        .uid("kafka")
        .transform(
            "cleanse and log",
            Types.VOID,
            new LogMessages(input, topicIds(), log, staging, session))
        .uid("cleanse and log");
  }

  private KafkaSourceBuilder<Change<Message>> source() {
    Map<TopicPartition, Long> starts = new HashMap<>();
    partitions.forEach(p -> starts.put(p.kafkaName(), firstToRead(p)));
    return KafkaSource.<Change<Message>>builder()
        .setProperties(input.kafka().consumerProperties())
        .setStartingOffsets(OffsetsInitializer.offsets(starts))
        .setDeserializer(new AsMessages());
  }

  private Position start(Partition partition) {
    return before.getOrDefault(partition.id(), Position.START);
  }

  private long firstToRead(Partition partition) {
    return Math.max(partition.firstOffset(), start(partition).nextOffset());
  }

  private static Map<String, String> topicIds(List<Partition> partitions) {
    Map<String, String> ids = new TreeMap<>();
    partitions.forEach(partition -> ids.put(partition.topic(), partition.topicId()));
    return ids;
  }

  private static final class AsMessages
      implements KafkaRecordDeserializationSchema<Change<Message>> {
    private static final long serialVersionUID = 1L;

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Change<Message>> out) {
      out.collect(Change.of(Message.class, Message.of(record), 1));
    }

    @Override
    public TypeInformation<Change<Message>> getProducedType() {
      return ChangeType.forRows(Message.class);
    }
  }
}
