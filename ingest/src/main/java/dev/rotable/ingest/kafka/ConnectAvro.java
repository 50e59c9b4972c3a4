package dev.rotable.ingest.kafka;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Turns the Avro that Kafka Connect writes into JSON with plain dates and decimals. */
final class ConnectAvro {
  private static final String TYPE = "connect.name";
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** An envelope, its row, and a decimal in that. Anything deeper is no column's value. */
  private static final int DEEPEST = 3;

  private ConnectAvro() {}

  static boolean isOfConnect(Schema record) {
    return record.getProp(TYPE) != null
        || (record.getField("op") != null && record.getField("after") != null)
        || record.getField("__deleted") != null
        || record.getFields().stream()
            .anyMatch(field -> branch(field.schema()).getProp(TYPE) != null);
  }

  static JsonNode json(GenericRecord record) {
    return json(record, 1);
  }

  private static JsonNode json(GenericRecord record, int depth) {
    ObjectNode object = NODES.objectNode();
    for (Schema.Field field : record.getSchema().getFields()) {
      Schema schema = branch(field.schema());
      object.set(
          field.name(),
          ConnectTypes.plain(node(record.get(field.pos()), depth), type(schema), scale(schema)));
    }
    return object;
  }

  private static JsonNode node(@Nullable Object value, int depth) {
    if (value instanceof GenericRecord record && depth < DEEPEST) {
      return json(record, depth + 1);
    }
    if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return NODES.binaryNode(bytes);
    }
    if (value instanceof GenericFixed fixed) {
      return NODES.binaryNode(fixed.bytes());
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return NODES.numberNode(new BigDecimal(number.toString()));
    }
    return value == null || value instanceof GenericRecord
        ? NODES.nullNode()
        : NODES.textNode(value.toString());
  }

  /** Connect's name for a type. A schema that someone else wrote may have only Avro's. */
  private static String type(Schema schema) {
    String name = schema.getProp(TYPE);
    if (name != null) {
      return name;
    }
    return switch (schema.getLogicalType() == null ? "" : schema.getLogicalType().getName()) {
      case "decimal" -> "org.apache.kafka.connect.data.Decimal";
      case "date" -> "io.debezium.time.Date";
      case "timestamp-millis", "local-timestamp-millis" -> "io.debezium.time.Timestamp";
      case "timestamp-micros", "local-timestamp-micros" -> "io.debezium.time.MicroTimestamp";
      case "timestamp-nanos", "local-timestamp-nanos" -> "io.debezium.time.NanoTimestamp";
      default -> schema.getFullName();
    };
  }

  private static int scale(Schema schema) {
    if (schema.getObjectProp("connect.parameters") instanceof Map<?, ?> parameters) {
      return requireNonNullElse(Ints.tryParse(String.valueOf(parameters.get("scale"))), 0);
    }
    return schema.getObjectProp("scale") instanceof Integer scale ? scale : 0;
  }

  /** Connect's unions only make a type optional. */
  private static Schema branch(Schema schema) {
    return schema.isUnion()
        ? schema.getTypes().stream().filter(type -> !type.isNullable()).findFirst().orElse(schema)
        : schema;
  }
}
