package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import com.google.common.base.Utf8;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.log.internal.Sent;
import dev.rotable.ingest.read.MessageCleanser;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a message, unwraps it and cleanses it. Fields are matched by name, so a producer may add,
 * drop, reorder or retype them.
 */
final class MessageDecoder {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Payloads payloads;
  private final ReadSettings settings;
  private final Map<Feed, MessageCleanser> cleansers = new HashMap<>();

  /** Messages that are read alike. The topic is null for rows that Rotable has cleansed itself. */
  private record Feed(RecordKind kind, @Nullable String topic) {}

  /** What a message gives the log. */
  record Decoded(Outcome outcome, Sent sent) {}

  MessageDecoder(WriterSchemas schemas, ReadSettings settings) {
    this.payloads = new Payloads(schemas);
    this.settings = settings;
  }

  /** Throws only if the schema registry cannot be asked. */
  Decoded decode(RecordKind kind, Message message) throws IOException {
    byte[] value = message.value();
    if (message.rejected() != null) {
      return decoded(
          new Outcome.Rejected(message.rejected(), value == null ? "" : new String(value, UTF_8)),
          message,
          false);
    }
    if (value == null) {
      return withdrawal(kind, message, null, "");
    }
    MessageCleanser cleanser = cleanser(kind, isPublished(message) ? null : message.topic());
    Payloads.Payload payload = payloads.decode(value, message.valueSchemaId());
    if (payload instanceof Payloads.Undecodable problem) {
      return decoded(
          new Outcome.Rejected(problem.reason(), Payloads.base64(value)), message, false);
    }
    Envelope envelope = isPublished(message) ? null : Envelope.in(payload);
    if (envelope == null) {
      Outcome outcome =
          payload instanceof Payloads.Avro avro
              ? cleanser.fromAvro(avro.record())
              : cleanser.fromJson(((Payloads.Text) payload).bytes());
      return decoded(asPublished(outcome, message), message, false);
    }
    return switch (envelope.change()) {
      case NONE -> decoded(cleanser.fromJson(envelope.rowBytes()), message, false);
      case UPSERT -> decoded(cleanser.fromJson(envelope.rowBytes(), envelope::time), message, true);
      case DELETE ->
          withdrawal(
              kind,
              message,
              cleanser.idIn(envelope.rowBytes(), envelope::time),
              envelope.row().toString());
      case TRUNCATE ->
          decoded(
              new Outcome.Rejected(
                  "the source's table was emptied, but its records still count; to withdraw them,"
                      + " forget the topic",
                  envelope.row().toString()),
              message,
              false);
    };
  }

  /** A topic's units and values must not be applied to a row for a second time. */
  private static boolean isPublished(Message message) {
    return message.notes() != null;
  }

  private MessageCleanser cleanser(RecordKind kind, @Nullable String topic) {
    return cleansers.computeIfAbsent(
        new Feed(kind, topic),
        feed -> new MessageCleanser(kind, topic == null ? settings : settings.forTopic(topic)));
  }

  /** The time of the row that went is not that of its going, so only the order counts. */
  private Decoded withdrawal(RecordKind kind, Message message, @Nullable String knownId, String raw)
      throws IOException {
    String key = key(message);
    if (key == null && knownId == null) {
      return decoded(
          new Outcome.Rejected(
              "the message is empty or a deletion, but has no key to tell which record it"
                  + " withdraws",
              raw),
          message,
          false);
    }
    String id = knownId == null ? idInKey(kind, message) : knownId;
    return new Decoded(
        new Outcome.Deleted(id, null, Map.of()),
        new Sent(key == null ? null : inTopic(message, key), false, null, 0));
  }

  /** A key is the id itself, or an object whose fields give it. */
  private @Nullable String idInKey(RecordKind kind, Message message) throws IOException {
    Payloads.Payload payload =
        payloads.decode(requireNonNull(message.key()), message.keySchemaId());
    JsonNode key;
    if (payload instanceof Payloads.Avro avro) {
      key = ConnectAvro.json(avro.record());
    } else if (payload instanceof Payloads.Text text) {
      key = unwrapped(new String(text.bytes(), UTF_8));
    } else {
      return null;
    }
    if (key.isObject()) {
      return cleanser(kind, message.topic())
          .idIn(key.toString().getBytes(UTF_8), ConnectTypes::timeBySize);
    }
    ObjectNode row = JSON.createObjectNode().put(RecordId.column(kind).orElse(""), key.asText());
    return cleanser(kind, null).idIn(row.toString().getBytes(UTF_8), number -> null);
  }

  private static Decoded decoded(Outcome outcome, Message message, boolean isOfOneRow)
      throws IOException {
    if (!(outcome instanceof Outcome.Accepted accepted)) {
      return new Decoded(
          outcome, outcome.isFaulty() ? new Sent(null, false, message.toJson(), 0) : Sent.NOT);
    }
    String key = key(message);
    String id = RecordId.of(accepted.record());
    if (key == null || key.equals(id)) {
      return new Decoded(outcome, new Sent(message.extract() == null ? "" : null, false, null, 0));
    }
    return new Decoded(outcome, new Sent(inTopic(message, key), isOfOneRow && id == null, null, 0));
  }

  /** The key as text, without the schema that Connect may wrap it in; null if there is none. */
  private static @Nullable String key(Message message) {
    byte[] key = message.key();
    if (key == null || key.length == 0) {
      return null;
    }
    if ((key[0] >= 0 && key[0] < ' ') || !Utf8.isWellFormed(key)) {
      return Payloads.base64(key);
    }
    JsonNode plain = unwrapped(new String(key, UTF_8));
    if (plain.isNull()) {
      return null;
    }
    return plain.isObject() ? plain.toString() : plain.asText();
  }

  private static JsonNode unwrapped(String key) {
    JsonNode json =
        key.startsWith("{") || key.startsWith("\"") ? Envelope.parse(key) : JSON.missingNode();
    if (json.isMissingNode()) {
      return JSON.getNodeFactory().textNode(key);
    }
    return json.has("schema") && json.has("payload") ? json.path("payload") : json;
  }

  /** Two topics of one kind may use the same keys for different records. */
  private static String inTopic(Message message, String key) {
    return message.topic() + " " + key;
  }

  /** What the sender says of a row is about the row as first written, so it replaces ours. */
  private static Outcome asPublished(Outcome outcome, Message message) {
    String notes = message.notes();
    if (notes == null || !(outcome instanceof Outcome.Accepted accepted)) {
      return outcome;
    }
    List<Outcome.FieldNote> parsed = new ArrayList<>();
    try {
      JSON.readTree(notes)
          .forEach(
              n ->
                  parsed.add(
                      new Outcome.FieldNote(
                          n.path("field").asText(),
                          n.path("value").asText(),
                          n.path("problem").asText())));
    } catch (JacksonException e) {
      parsed.addAll(accepted.notes());
      parsed.add(new Outcome.FieldNote(Message.NOTES, notes, "is not JSON"));
    }
    JsonNode stated = Envelope.parse(Strings.nullToEmpty(message.stated()));
    return new Outcome.Accepted(
        accepted.record(),
        parsed,
        new Stated(stated.path("key").textValue(), stated.path("columns").textValue()));
  }
}
