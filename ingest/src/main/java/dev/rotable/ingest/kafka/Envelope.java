package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row that Kafka Connect or Debezium has wrapped, with its dates and decimals made plain.
 *
 * @param row the row after the change; for a deletion, what is known of it before
 * @param hasTypes whether a schema came with it. If not, a date may still be a bare number
 */
record Envelope(Change change, JsonNode row, boolean hasTypes) {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  /** Most messages have none of these, and are spared a second parsing. */
  private static final List<String> SIGNS =
      List.of("\"payload\"", "\"op\"", "\"__deleted\"", "\"__op\"");

  enum Change {
    /** A record like any other. */
    NONE,
    /** The present state of the database row that the message's key names. */
    UPSERT,
    DELETE,
    /** The whole table was emptied. */
    TRUNCATE
  }

  /** The envelope in a payload; null if it is a plain record, or is malformed. */
  static @Nullable Envelope in(Payloads.Payload payload) {
    if (payload instanceof Payloads.Avro avro) {
      return ConnectAvro.isOfConnect(avro.record().getSchema())
          ? unwrapped(ConnectAvro.json(avro.record()), true)
          : null;
    }
    String text = payload instanceof Payloads.Text json ? new String(json.bytes(), UTF_8) : "";
    if (SIGNS.stream().noneMatch(text::contains)) {
      return null;
    }
    JsonNode message = parse(text);
    if (message.has("payload") && message.size() == (message.has("schema") ? 2 : 1)) {
      return unwrapped(
          typed(message.path("payload"), message.path("schema")), message.hasNonNull("schema"));
    }
    Envelope event = unwrapped(message, false);
    return event.change == Change.NONE || !message.isObject() ? null : event;
  }

  /** A missing node for text that is not JSON. */
  static JsonNode parse(String text) {
    try {
      return JSON.readTree(text);
    } catch (JacksonException notJson) {
      return JSON.missingNode();
    }
  }

  byte[] rowBytes() {
    return row.toString().getBytes(UTF_8);
  }

  /** The text of the date that a bare number in a column of dates stands for, or null. */
  @Nullable String time(String number) {
    return hasTypes ? null : ConnectTypes.timeBySize(number);
  }

  private static Envelope unwrapped(JsonNode value, boolean hasTypes) {
    if (value.isNull()) {
      return new Envelope(Change.DELETE, value, hasTypes);
    }
    String op = value.path("op").asText();
    if (op.equals("t") && value.has("source")) {
      return new Envelope(Change.TRUNCATE, value, hasTypes);
    }
    if (List.of("c", "r", "u", "d").contains(op) && (value.has("after") || value.has("before"))) {
      JsonNode row = value.path(op.equals("d") ? "before" : "after");
      // The connector for MongoDB gives a document as JSON text.
      return new Envelope(
          op.equals("d") ? Change.DELETE : Change.UPSERT,
          row.isTextual() ? parse(row.asText()) : row,
          hasTypes);
    }
    // Debezium's ExtractNewRecordState leaves the row itself, with these fields added.
    if (value.path("__deleted").asBoolean() || value.path("__op").asText().equals("d")) {
      return new Envelope(Change.DELETE, value, hasTypes);
    }
    return new Envelope(
        value.has("__deleted") || value.has("__op") ? Change.UPSERT : Change.NONE, value, hasTypes);
  }

  private static JsonNode typed(JsonNode value, JsonNode schema) {
    if (value instanceof ObjectNode object) {
      for (JsonNode field : schema.path("fields")) {
        String name = field.path("field").asText();
        if (object.has(name)) {
          object.set(name, typed(object.get(name), field));
        }
      }
    }
    return ConnectTypes.plain(
        value, schema.path("name").asText(), schema.path("parameters").path("scale").asInt());
  }
}
