package dev.rotable.ingest.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
 * Tells the encoding of a key or value by its first bytes, and decodes it. Avro is read with the
 * writer's schema.
 */
final class Payloads {
  /** Begins the text of bytes that are no text. */
  static final String BASE64 = "base64:";

  private static final int SINGLE_OBJECT_HEADER = 10;

  private final WriterSchemas schemas;
  private final Map<SchemaId, SchemaRegistry.Entry> registered = new HashMap<>();
  private final Map<List<String>, GenericDatumReader<Object>> readers = new HashMap<>();

  sealed interface Payload {}

  /** Text in UTF-8, which may or may not be JSON. */
  @SuppressWarnings("ArrayRecordComponent") // Payloads are never compared.
  record Text(byte[] bytes) implements Payload {}

  record Avro(GenericRecord record) implements Payload {}

  record Undecodable(String reason) implements Payload {}

  Payloads(WriterSchemas schemas) {
    this.schemas = schemas;
  }

  static String base64(byte[] bytes) {
    return BASE64 + Base64.getEncoder().encodeToString(bytes);
  }

  /**
   * Throws only if the schema registry cannot be asked.
   *
   * @param idHeader the header that gives the schema's id, in which case the bytes do not
   */
  Payload decode(byte[] bytes, byte @Nullable [] idHeader) throws IOException {
    boolean isJson = bytes.length > 0 && bytes[0] == '{' && Utf8.isWellFormed(bytes);
    if (idHeader != null && !(isJson && schemas.registry() == null)) {
      SchemaId id = SchemaId.at(idHeader);
      return id == null
          ? new Undecodable("the header with the message's schema id is malformed")
          : registered(id, bytes, 0);
    }
    if (bytes.length >= SINGLE_OBJECT_HEADER && bytes[0] == (byte) 0xC3 && bytes[1] == 1) {
      return singleObject(bytes);
    }
    SchemaId id = SchemaId.at(bytes);
    if (id != null) {
      return registered(id, bytes, id.length());
    }
    return isJson || Utf8.isWellFormed(bytes)
        ? new Text(bytes)
        : new Undecodable("the message is neither JSON in UTF-8 nor Avro with a known header");
  }

  private Payload singleObject(byte[] bytes) {
    long fingerprint = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(2);
    String schema = schemas.byFingerprint().get(fingerprint);
    return schema == null
        ? new Undecodable(
            "no Avro schema has the fingerprint "
                + Long.toHexString(fingerprint)
                + "; give it with --schemas")
        : avro(List.of(schema), bytes, SINGLE_OBJECT_HEADER);
  }

  private Payload registered(SchemaId id, byte[] bytes, int start) throws IOException {
    SchemaRegistry registry = schemas.registry();
    if (registry == null) {
      return new Undecodable(
          "the message names schema " + id.text() + " of a registry; give its URL with --registry");
    }
    if (id.canExist() && !registered.containsKey(id)) {
      registry.find(id).ifPresent(entry -> registered.put(id, entry));
    }
    SchemaRegistry.Entry entry = registered.get(id);
    if (entry == null) {
      return new Undecodable("the registry has no schema " + id.text());
    }
    return switch (entry.type()) {
      case "AVRO" -> avro(entry.texts(), bytes, start);
      case "JSON" -> new Text(Arrays.copyOfRange(bytes, start, bytes.length));
      default ->
          new Undecodable("schema " + id.text() + " is " + entry.type() + ", not AVRO or JSON");
    };
  }

  private Payload avro(List<String> schema, byte[] bytes, int start) {
    try {
      BinaryDecoder in =
          DecoderFactory.get().binaryDecoder(bytes, start, bytes.length - start, null);
      Object read = readers.computeIfAbsent(schema, Payloads::reader).read(null, in);
      if (!in.isEnd()) {
        return new Undecodable("the message goes on after its Avro record");
      }
      // A key is often a bare string or number.
      return read instanceof GenericRecord record
          ? new Avro(record)
          : new Text(String.valueOf(read).getBytes(UTF_8));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return new Undecodable("the message does not fit its Avro schema: " + e);
    }
  }

  private static GenericDatumReader<Object> reader(List<String> texts) {
    Schema.Parser parser = new Schema.Parser();
    List<Schema> parsed = texts.stream().map(parser::parse).toList();
    return new GenericDatumReader<>(parsed.get(parsed.size() - 1));
  }
}
