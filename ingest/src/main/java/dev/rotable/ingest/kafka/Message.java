package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka message, with the optional headers that Rotable knows.
 *
 * @param extract names the batch that it was sent in, as a file's name would
 * @param rejected the reason, if the sender found it unusable already
 * @param notes the sender's notes on its fields, as JSON; present if Rotable has cleansed the row
 * @param stated what the row of a published file states beyond its record, as JSON
 * @param valueSchemaId the registry's id of its schema, if that stands in a header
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
    @Nullable String notes,
    byte @Nullable [] keySchemaId,
    byte @Nullable [] valueSchemaId,
    @Nullable String stated)
    implements Delivery {

  static final String EXTRACT = "rotable-extract";
  static final String REJECTED = "rotable-rejected";
  static final String NOTES = "rotable-notes";
  static final String STATED = "rotable-stated";
  private static final ObjectMapper JSON = new ObjectMapper();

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
        header(record, NOTES),
        bytes(record, "__key_schema_id"),
        bytes(record, "__value_schema_id"),
        header(record, STATED));
  }

  static Message fromJson(String json) throws IOException {
    return JSON.readValue(json, Message.class);
  }

  /** All of it, to keep. */
  String toJson() throws IOException {
    return JSON.writeValueAsString(this);
  }

  private static @Nullable String header(ConsumerRecord<byte[], byte[]> record, String name) {
    byte[] value = bytes(record, name);
    return value == null ? null : new String(value, UTF_8);
  }

  private static byte @Nullable [] bytes(ConsumerRecord<byte[], byte[]> record, String name) {
    Header header = record.headers().lastHeader(name);
    return header == null ? null : header.value();
  }
}
