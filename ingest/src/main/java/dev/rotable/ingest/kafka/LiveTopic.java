package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.Changelog;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A compacted topic that mirrors a changelog: each key's last message is its current value. */
public record LiveTopic(KafkaAccess kafka, String name) implements Serializable {

  /** Keeps the topic current. The step's name is its id in savepoints. */
  public void mirror(String step, Changelog<Row> rows) {
    DataStream<Change<Row>> changes = rows.changes();
    changes
        .transform(step, Types.VOID, new MirrorRows(this))
        .uid(step)
        .setParallelism(changes.getParallelism());
  }

  /** The current value of every key. */
  public Map<String, String> read() {
    Map<String, String> values = new HashMap<>();
    try (KafkaConsumer<byte[], byte[]> consumer = kafka.consumer()) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(name).stream()
              .map(p -> new TopicPartition(name, p.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      while (partitions.stream().anyMatch(p -> consumer.position(p) < ends.getOrDefault(p, 0L))) {
        for (var message : consumer.poll(Duration.ofMillis(200))) {
          if (message.key() != null) {
            byte[] value = message.value();
            values.compute(
                new String(message.key(), UTF_8),
                (key, old) -> value == null ? null : new String(value, UTF_8));
          }
        }
      }
    }
    return values;
  }

  /** Withdraws every key, for a job that starts without knowing what its predecessor sent. */
  public void clear() {
    try (Outbox outbox = new Outbox(kafka)) {
      for (String key : read().keySet()) {
        outbox.send(name, key, null);
      }
      outbox.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** A message. Without a value it withdraws its key. */
  public record Row(String key, @Nullable String value) {}
}
