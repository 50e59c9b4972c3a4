package dev.rotable.ingest.kafka;

import com.google.common.base.Stopwatch;
import dev.rotable.ingest.engine.Engine;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.log.Position;
import dev.rotable.ingest.log.RecordLog;
import dev.rotable.schemas.InvalidInputException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.api.connector.source.SourceReaderContext;
import org.apache.flink.api.connector.source.SourceSplit;
import org.apache.flink.core.io.InputStatus;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** One task's share of a {@link TopicSource}. It accounts for every offset that it passes. */
final class TopicReader implements SourceReader<Change<Delivery>, SourceSplit> {
  /** A checkpoint waits for no longer than this. */
  private static final Duration POLL = Duration.ofMillis(50);

  private static final Duration BETWEEN_DISCOVERIES = Duration.ofSeconds(30);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(2);

  private final KafkaAccess kafka;
  private final RecordLog log;
  private final List<Partition> partitions;
  private final boolean isBounded;
  private final SourceReaderContext task;
  private final KafkaConsumer<byte[], byte[]> consumer;

  /** The partitions that are being read, each with the offset to stop at. */
  private final Map<TopicPartition, Long> ends = new HashMap<>();

  private final Stopwatch sinceDiscovery = Stopwatch.createStarted();
  private final Stopwatch sinceAnswer = Stopwatch.createStarted();

  TopicReader(
      KafkaAccess kafka,
      RecordLog log,
      List<Partition> partitions,
      boolean isBounded,
      SourceReaderContext task) {
    this.kafka = kafka;
    this.log = log;
    this.partitions = partitions;
    this.isBounded = isBounded;
    this.task = task;
    consumer = kafka.consumer();
  }

  @Override
  public void start() {
    partitions.forEach(this::join);
  }

  @Override
  public InputStatus pollNext(ReaderOutput<Change<Delivery>> output) throws InterruptedException {
    if (isBounded && ends.isEmpty()) {
      return InputStatus.END_OF_INPUT;
    }
    if (isBounded && sinceAnswer.elapsed().compareTo(LONGEST_SILENCE) > 0) {
      throw new IllegalStateException("Kafka at " + kafka.servers() + " has stopped answering");
    }
    if (!isBounded && sinceDiscovery.elapsed().compareTo(BETWEEN_DISCOVERIES) > 0) {
      discover();
    }
    Consumer<Delivery> out = delivery -> output.collect(Change.of(Delivery.class, delivery, 1));
    try {
      if (ends.isEmpty()) {
        Thread.sleep(POLL.toMillis());
      } else {
        deliver(consumer.poll(POLL), out);
      }
    } catch (OffsetOutOfRangeException e) {
      skipDeleted(e.offsetOutOfRangePartitions(), out);
    }
    return InputStatus.MORE_AVAILABLE;
  }

  private void deliver(ConsumerRecords<byte[], byte[]> polled, Consumer<Delivery> out) {
    polled
        .nextOffsets()
        .forEach(
            (partition, next) -> {
              long end = ends.getOrDefault(partition, 0L);
              for (ConsumerRecord<byte[], byte[]> record : polled.records(partition)) {
                if (record.offset() < end) {
                  out.accept(Message.of(record));
                }
              }
              reach(partition, Math.min(next.offset(), end), false, out);
            });
  }

  private void skipDeleted(Map<TopicPartition, Long> wanted, Consumer<Delivery> out) {
    consumer
        .beginningOffsets(wanted.keySet())
        .forEach(
            (partition, first) -> {
              if (first <= wanted.getOrDefault(partition, 0L)) {
                throw Engine.withoutRetry(
                    new InvalidInputException(
                        Partition.source(partition.topic(), partition.partition())
                            + ": Kafka no longer has offset "
                            + wanted.get(partition)
                            + ", so the topic was made again or the broker has lost messages. Start"
                            + " the job again."));
              }
              consumer.seek(partition, first);
              reach(partition, first, true, out);
            });
  }

  private void reach(
      TopicPartition partition, long offset, boolean isLoss, Consumer<Delivery> out) {
    out.accept(new Delivery.Skip(partition.topic(), partition.partition(), offset, isLoss));
    sinceAnswer.reset().start();
    if (offset >= ends.getOrDefault(partition, 0L)) {
      ends.remove(partition);
      consumer.pause(List.of(partition));
    }
  }

  /** Begins to read a partition, if it is this task's and is not being read. */
  private void join(Partition partition) {
    int owner =
        Math.floorMod(partition.topic().hashCode() + partition.number(), task.currentParallelism());
    if (owner != task.getIndexOfSubtask() || ends.containsKey(partition.kafkaName())) {
      return;
    }
    long start =
        log.manifest().positions().getOrDefault(partition.id(), Position.START).nextOffset();
    long end = isBounded ? partition.endOffset() : Long.MAX_VALUE;
    if (start < end) {
      ends.put(partition.kafkaName(), end);
      consumer.assign(Set.copyOf(ends.keySet()));
      consumer.seek(partition.kafkaName(), start);
    }
  }

  private void discover() {
    try {
      for (Partition first : partitions.stream().filter(p -> p.number() == 0).toList()) {
        for (PartitionInfo found : consumer.partitionsFor(first.topic(), Duration.ofSeconds(2))) {
          join(new Partition(first.topic(), first.topicId(), found.partition(), 0, 0));
        }
      }
    } catch (TimeoutException brokerIsAway) {
      // The next look will do.
    }
    sinceDiscovery.reset().start();
  }

  /** A consumer group's offsets are only for whoever watches its lag. */
  @Override
  public void notifyCheckpointComplete(long checkpoint) {
    if (kafka.hasGroup() && !ends.isEmpty()) {
      consumer.commitAsync();
    }
  }

  @Override
  public List<SourceSplit> snapshotState(long checkpoint) {
    return List.of();
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void addSplits(List<SourceSplit> none) {}

  @Override
  public void notifyNoMoreSplits() {}

  /** It does not wait for a fetch that the broker is still holding back. */
  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
