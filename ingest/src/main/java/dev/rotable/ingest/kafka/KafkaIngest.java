package dev.rotable.ingest.kafka;

import com.google.common.collect.Sets;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.flow.ChangeType;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.log.Manifest;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.ingest.log.internal.Gap;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.RecordKind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.source.Boundedness;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The ingest job for Kafka, which goes on from the offsets that the log has reached. */
public final class KafkaIngest {
  private static final Duration PROMPT_ANSWER = Duration.ofSeconds(2);

  private final KafkaInput input;
  private final RecordLog log;
  private final List<Partition> partitions;
  private final Map<String, Position> before;
  private final boolean sendsDeadLetters;
  private final String run;

  /** Creates the topics that are missing, and notes where each partition ends now. */
  public KafkaIngest(KafkaInput input, RecordLog log) {
    this(input, log, UUID.randomUUID().toString(), line -> {});
  }

  /**
   * The same, as a run of the store's history.
   *
   * @param say hears if the broker is slow to answer
   */
  public KafkaIngest(KafkaInput input, RecordLog log, String run, Consumer<String> say) {
    this.input = input;
    this.log = log;
    this.run = run;
    try (TopicAdmin admin = new TopicAdmin(input.kafka())) {
      if (!admin.answersWithin(PROMPT_ANSWER)) {
        say.accept(
            "Waiting for Kafka at " + input.kafka().servers() + ", which has not answered yet");
      }
      admin.ensureInputs();
      sendsDeadLetters = admin.offersDeadLetters();
      partitions = admin.partitions(input.kinds().keySet());
    }
    if (partitions.isEmpty()) {
      throw new InvalidInputException(
          "Kafka at "
              + input.kafka().servers()
              + ": this user may read none of the topics "
              + String.join(", ", input.kinds().keySet()));
    }
    for (String topic :
        Sets.difference(input.kinds().keySet(), input.kafka().topics().inputs().keySet())) {
      if (!topicIds(partitions).containsKey(topic)) {
        throw new InvalidInputException(
            "Kafka at %s: the settings name the topic %s, which does not exist or which this user may not read"
                .formatted(input.kafka().servers(), topic));
      }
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

  /**
   * Tries the log's rejected messages again, with these schemas and settings. It needs no broker.
   * The caller must have the store's turn.
   *
   * @return for each partition, how many were tried and how many are still rejected
   */
  public static List<Receipt> retryRejected(KafkaInput input, RecordLog log, Path staging) {
    return new Retry(input, log).run(staging);
  }

  /**
   * Says which topics this user cannot use, and where Kafka deleted messages before they were read:
   * before this job began, or since.
   */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    for (String topic : Sets.difference(input.kinds().keySet(), topicIds().keySet())) {
      gaps.add(
          topic
              + " is not read: this Kafka user may not create or read it. The other topics are read"
              + " as usual.");
    }
    topicIds()
        .forEach(
            (topic, id) -> {
              List<String> read =
                  before.keySet().stream().filter(key -> key.startsWith(topic + "/")).toList();
              if (!read.isEmpty() && read.stream().noneMatch(key -> key.endsWith("@" + id))) {
                gaps.add(
                    topic
                        + " was deleted and made again, and is read from its start. Whatever the"
                        + " old topic got after this store last read it is lost.");
              }
            });
    if (!sendsDeadLetters) {
      gaps.add(
          input.kafka().topics().deadLetters()
              + " is not written: this Kafka user may not. Rejected messages are kept in the store"
              + " as usual.");
    }
    Stream<Gap> foreseen =
        partitions.stream()
            .filter(p -> p.firstOffset() > start(p).nextOffset())
            .map(
                p ->
                    new Gap(
                        run,
                        Partition.source(p.topic(), p.number()),
                        start(p).nextOffset(),
                        p.firstOffset() - 1));
    Stream.concat(foreseen, log.manifest().gaps().stream().filter(gap -> gap.run().equals(run)))
        .map(Gap::sentence)
        .distinct()
        .forEach(gaps::add);
    return gaps;
  }

  /** Each topic's id, which changes if it is deleted and made again. */
  public Map<String, String> topicIds() {
    return topicIds(partitions);
  }

  /** Throws if a topic is no longer the one that this job began to read, or one has come. */
  public void checkTopics() {
    try (TopicAdmin admin = new TopicAdmin(input.kafka())) {
      admin.expect(topicIds().keySet());
      Map<String, String> now = topicIds(admin.partitions(input.kinds().keySet()));
      if (!now.entrySet().containsAll(topicIds().entrySet())) {
        throw new InvalidInputException(
            "A topic was deleted, made again or closed to this Kafka user. Start the job again.");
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
    if (partitions.stream().anyMatch(p -> p.endOffset() > start(p).nextOffset())) {
      StreamExecutionEnvironment job = engine.newBoundedJob();
      attach(job, Boundedness.BOUNDED, staging);
      engine.run(job, "Rotable ingest from Kafka", progress);
    }
    return receipts();
  }

  /** Makes a job log messages for as long as it runs. The stream returned stays empty. */
  public DataStream<Void> follow(StreamExecutionEnvironment job, Path staging) {
    return attach(job, Boundedness.CONTINUOUS_UNBOUNDED, staging);
  }

  /** What has been logged since this was made, for each partition that had anything. */
  public List<Receipt> receipts() {
    Manifest now = log.manifest();
    Map<String, RecordKind> kinds = input.kinds();
    List<Receipt> receipts = new ArrayList<>();
    new TreeMap<>(now.positions())
        .forEach(
            (id, to) -> {
              Position from = before.getOrDefault(id, Position.START);
              RecordKind kind = kinds.get(id.substring(0, id.indexOf('/')));
              if (kind != null && to.rowsRead() > from.rowsRead()) {
                receipts.add(
                    new Receipt(
                        Position.source(id),
                        kind,
                        to.rowsRead() - from.rowsRead(),
                        to.rowsRejected() - from.rowsRejected(),
                        LogMessages.feed(id, run, now),
                        to.rowsLeftOut() - from.rowsLeftOut()));
              }
            });
    return receipts;
  }

  private DataStream<Void> attach(
      StreamExecutionEnvironment job, Boundedness boundedness, Path staging) {
    return job.fromSource(
            new TopicSource(input.kafka(), log, partitions, boundedness),
            WatermarkStrategy.noWatermarks(),
            "kafka",
            ChangeType.forRows(Delivery.class))
        .uid("kafka")
        .transform(
            "cleanse and log",
            Types.VOID,
            new LogMessages(input, topicIds(), sendsDeadLetters, log, staging, run))
        .uid("cleanse and log");
  }

  private Position start(Partition partition) {
    return before.getOrDefault(partition.id(), Position.START);
  }

  private static Map<String, String> topicIds(List<Partition> partitions) {
    Map<String, String> ids = new TreeMap<>();
    partitions.forEach(partition -> ids.put(partition.topic(), partition.topicId()));
    return ids;
  }
}
