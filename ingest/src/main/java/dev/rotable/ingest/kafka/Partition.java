package dev.rotable.ingest.kafka;

import java.io.Serializable;
import org.apache.kafka.common.TopicPartition;

/**
 * A partition of a topic of records, and the offsets that it held when it was looked at.
 *
 * @param topicId tells a topic from an earlier one of the same name, whose offsets mean nothing now
 */
public record Partition(String topic, String topicId, int number, long firstOffset, long endOffset)
    implements Serializable {

  static String source(String topic, int number) {
    return topic + "/" + number;
  }

  /** Its key among the log's positions. */
  static String id(String topic, int number, String topicId) {
    return source(topic, number) + "@" + topicId;
  }

  String id() {
    return id(topic, number, topicId);
  }

  TopicPartition kafkaName() {
    return new TopicPartition(topic, number);
  }
}
