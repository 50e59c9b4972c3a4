package dev.rotable.ingest.parquet;

import static org.apache.parquet.format.Type.BOOLEAN;
import static org.apache.parquet.format.Type.BYTE_ARRAY;
import static org.apache.parquet.format.Type.DOUBLE;
import static org.apache.parquet.format.Type.INT32;
import static org.apache.parquet.format.Type.INT64;

import com.google.common.base.CaseFormat;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;

/** A column of a flat Parquet file. Any value may be null. */
public record Column(String name, Column.Type type) {

  /** The components of a flat Java record, in snake case. An enum becomes its lower-case name. */
  static List<Column> of(Class<?> record) {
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

  /** The column as a Parquet footer describes it. */
  SchemaElement element() {
    SchemaElement element =
        new SchemaElement(name).setRepetition_type(FieldRepetitionType.OPTIONAL);
    return switch (type) {
      case TEXT -> element.setType(BYTE_ARRAY).setConverted_type(ConvertedType.UTF8);
      case INT -> element.setType(INT32);
      case LONG -> element.setType(INT64);
      case DOUBLE -> element.setType(DOUBLE);
      case BOOLEAN -> element.setType(BOOLEAN);
      case DATE -> element.setType(INT32).setConverted_type(ConvertedType.DATE);
      case TIME ->
          element
              .setType(INT64)
              .setLogicalType(
                  LogicalType.TIMESTAMP(
                      new TimestampType(false, TimeUnit.MICROS(new MicroSeconds()))));
    };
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
        case BOOLEAN -> BOOLEAN;
        case INT -> INT;
        case DOUBLE -> DOUBLE;
        case LONG -> field.getLogicalType() == null ? LONG : TIME;
        default -> throw new IllegalArgumentException("A column cannot hold " + field);
      };
    }
  }
}
