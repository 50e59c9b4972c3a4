package dev.rotable.ingest.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CaseFormat;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** A column of a flat Parquet file. Any value may be null. */
public record Column(String name, Column.Type type) {

  /** The components of a flat Java record, in snake case. An enum becomes its lower-case name. */
  public static List<Column> of(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .map(
            component ->
                new Column(
                    CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, component.getName()),
                    Type.of(component)))
        .toList();
  }

  /** The fields of a flat Avro record. */
  public static List<Column> of(Schema record) {
    return record.getFields().stream()
        .map(field -> new Column(field.name(), Type.of(field.schema())))
        .toList();
  }

  static MessageType schema(List<Column> columns) {
    List<org.apache.parquet.schema.Type> fields = new ArrayList<>();
    for (Column column : columns) {
      fields.add(
          org.apache.parquet.schema.Types.optional(column.type.physical())
              .as(column.type.logical())
              .named(column.name));
    }
    return new MessageType("row", fields);
  }

  /** What a column holds. */
  public enum Type {
    TEXT,
    INT,
    LONG,
    DOUBLE,
    BOOLEAN,
    DATE,
    TIME;

    private static Type of(RecordComponent component) {
      Class<?> type = component.getType();
      return switch (type.isEnum() ? "String" : type.getSimpleName()) {
        case "String" -> TEXT;
        case "int", "Integer" -> INT;
        case "long", "Long" -> LONG;
        case "double", "Double" -> DOUBLE;
        case "boolean", "Boolean" -> BOOLEAN;
        case "LocalDate" -> DATE;
        case "LocalDateTime" -> TIME;
        default -> throw new IllegalArgumentException("A column cannot hold " + component);
      };
    }

    private static Type of(Schema field) {
      return switch (field.getType()) {
        case UNION -> of(field.getTypes().get(1));
        case STRING -> TEXT;
        case INT -> INT;
        case DOUBLE -> DOUBLE;
        case LONG -> field.getLogicalType() == null ? LONG : TIME;
        default -> throw new IllegalArgumentException("A column cannot hold " + field);
      };
    }

    void write(Object value, RecordConsumer out) {
      switch (this) {
        case TEXT -> out.addBinary(Binary.fromConstantByteArray(text(value).getBytes(UTF_8)));
        case INT -> out.addInteger((Integer) value);
        case LONG -> out.addLong((Long) value);
        case DOUBLE -> out.addDouble((Double) value);
        case BOOLEAN -> out.addBoolean((Boolean) value);
        case DATE -> out.addInteger((int) ((LocalDate) value).toEpochDay());
        case TIME -> out.addLong(Micros.of((LocalDateTime) value));
      }
    }

    private static String text(Object value) {
      return value instanceof Enum<?> constant
          ? constant.name().toLowerCase(Locale.ROOT)
          : value.toString();
    }

    private PrimitiveTypeName physical() {
      return switch (this) {
        case TEXT -> PrimitiveTypeName.BINARY;
        case INT, DATE -> PrimitiveTypeName.INT32;
        case LONG, TIME -> PrimitiveTypeName.INT64;
        case DOUBLE -> PrimitiveTypeName.DOUBLE;
        case BOOLEAN -> PrimitiveTypeName.BOOLEAN;
      };
    }

    private @Nullable LogicalTypeAnnotation logical() {
      return switch (this) {
        case TEXT -> LogicalTypeAnnotation.stringType();
        case DATE -> LogicalTypeAnnotation.dateType();
        case TIME ->
            LogicalTypeAnnotation.timestampType(false, LogicalTypeAnnotation.TimeUnit.MICROS);
        default -> null;
      };
    }
  }
}
