package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Utf8;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.read.MessageCleanser;
import dev.rotable.ingest.read.ReadSettings;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Tells a message's encoding by its first bytes, decodes it and cleanses it. Avro is read with the
 * writer's schema and its fields are matched by name, so a producer may add, drop, reorder or
 * retype fields.
 */
final class MessageDecoder {
  private static final int SINGLE_OBJECT_HEADER = 10;
  private static final int CONFLUENT_HEADER = 5;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final WriterSchemas schemas;
  private final ReadSettings settings;
  private final Map<Feed, MessageCleanser> cleansers = new HashMap<>();
  private final Map<Integer, SchemaRegistry.Entry> registered = new HashMap<>();
  private final Map<List<String>, GenericDatumReader<GenericRecord>> readers = new HashMap<>();

  /** Messages that are read alike. The topic is null for rows that Rotable has cleansed itself. */
  private record Feed(RecordKind kind, @Nullable String topic) {}

  MessageDecoder(WriterSchemas schemas, ReadSettings settings) {
    this.schemas = schemas;
    this.settings = settings;
  }

  /** Throws only if the schema registry cannot be asked. */
  Outcome decode(RecordKind kind, Message message) throws IOException {
    byte[] value = requireNonNullElse(message.value(), new byte[0]);
    if (message.rejected() != null) {
      return new Outcome.Rejected(message.rejected(), new String(value, UTF_8));
    }
    MessageCleanser cleanser =
        cleansers.computeIfAbsent(
            new Feed(kind, isPublished(message) ? null : message.topic()), this::cleanser);
    Outcome outcome;
    if (value.length >= SINGLE_OBJECT_HEADER && value[0] == (byte) 0xC3 && value[1] == 1) {
      outcome = singleObject(cleanser, value);
    } else if (value.length >= CONFLUENT_HEADER && value[0] == 0) {
      outcome = confluent(cleanser, value);
    } else if (Utf8.isWellFormed(value)) {
      outcome = cleanser.fromJson(value);
    } else {
      outcome =
          undecodable("the message is neither JSON in UTF-8 nor Avro with a known header", value);
    }
    return withNotes(outcome, message.notes());
  }

  /** A topic's units and values must not be applied to a row for a second time. */
  private static boolean isPublished(Message message) {
    return message.notes() != null;
  }

  private MessageCleanser cleanser(Feed feed) {
    String topic = feed.topic();
    return new MessageCleanser(feed.kind(), topic == null ? settings : settings.forTopic(topic));
  }

  private Outcome singleObject(MessageCleanser cleanser, byte[] value) {
    long fingerprint = ByteBuffer.wrap(value).order(ByteOrder.LITTLE_ENDIAN).getLong(2);
    String schema = schemas.byFingerprint().get(fingerprint);
    return schema == null
        ? undecodable(
            "no Avro schema has the fingerprint "
                + Long.toHexString(fingerprint)
                + "; give it with --schemas",
            value)
        : avro(cleanser, List.of(schema), value, SINGLE_OBJECT_HEADER);
  }

  private Outcome confluent(MessageCleanser cleanser, byte[] value) throws IOException {
    int id = ByteBuffer.wrap(value).getInt(1);
    SchemaRegistry registry = schemas.registry();
    if (registry == null) {
      return undecodable(
          "the message names schema " + id + " of a registry; give its URL with --registry", value);
    }
    if (id > 0 && !registered.containsKey(id)) {
      registry.find(id).ifPresent(entry -> registered.put(id, entry));
    }
    SchemaRegistry.Entry entry = registered.get(id);
    if (entry == null) {
      return undecodable("the registry has no schema " + id, value);
    }
    return switch (entry.type()) {
      case "AVRO" -> avro(cleanser, entry.texts(), value, CONFLUENT_HEADER);
      case "JSON" -> cleanser.fromJson(Arrays.copyOfRange(value, CONFLUENT_HEADER, value.length));
      default -> undecodable("schema " + id + " is " + entry.type() + ", not AVRO or JSON", value);
    };
  }

  private Outcome avro(MessageCleanser cleanser, List<String> schema, byte[] value, int start) {
    try {
      BinaryDecoder in =
          DecoderFactory.get().binaryDecoder(value, start, value.length - start, null);
      GenericRecord record = readers.computeIfAbsent(schema, MessageDecoder::reader).read(null, in);
      return in.isEnd()
          ? cleanser.fromAvro(record)
          : undecodable("the message goes on after its Avro record", value);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return undecodable("the message does not fit its Avro schema: " + e, value);
    }
  }

  private static GenericDatumReader<GenericRecord> reader(List<String> texts) {
    Schema.Parser parser = new Schema.Parser();
    List<Schema> parsed = texts.stream().map(parser::parse).toList();
    return new GenericDatumReader<>(parsed.get(parsed.size() - 1));
  }

  private static Outcome undecodable(String reason, byte[] value) {
    return new Outcome.Rejected(reason, "base64:" + Base64.getEncoder().encodeToString(value));
  }

  /** The sender's notes are about the row as first written, so they replace ours. */
  private static Outcome withNotes(Outcome outcome, @Nullable String notes) {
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
    return new Outcome.Accepted(accepted.record(), parsed);
  }
}
