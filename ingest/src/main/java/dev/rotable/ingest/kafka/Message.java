package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka message, with the optional headers that Rotable knows.
 *
 * @param extract names the batch that it was sent in, as a file's name would
 * @param rejected the reason, if the sender found it unusable already
 * @param notes the sender's notes on its fields, as JSON; present if Rotable has cleansed the row
 */
@SuppressWarnings("ArrayRecordComponent") // Messages are never compared.
record Message(
    String topic,
    int partition,
    long offset,
    long timestampMillis,
    byte @Nullable [] key,
    byte @Nullable [] value,
    @Nullable String extract,
    @Nullable String rejected,
    @Nullable String notes) {

  static final String EXTRACT = "rotable-extract";
  static final String REJECTED = "rotable-rejected";
  static final String NOTES = "rotable-notes";

  static Message of(ConsumerRecord<byte[], byte[]> record) {
    return new Message(
        record.topic(),
        record.partition(),
        record.offset(),
        record.timestamp(),
        record.key(),
        record.value(),
        header(record, EXTRACT),
        header(record, REJECTED),
        header(record, NOTES));
  }

  private static @Nullable String header(ConsumerRecord<byte[], byte[]> record, String name) {
    Header header = record.headers().lastHeader(name);
    return header == null || header.value() == null ? null : new String(header.value(), UTF_8);
  }
}
