package dev.rotable.ingest.read.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.ingest.cleanse.value.Cell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Reads an Avro record of any schema, from a file or a message, as a row. */
public final class AvroRow {
  private static final int MAX_DECIMAL_DIGITS = 64;

  private AvroRow() {}

  public static RawRow of(long number, GenericRecord record) {
    List<Schema.Field> fields = record.getSchema().getFields();
    List<String> names = new ArrayList<>(fields.size());
    List<Cell> cells = new ArrayList<>(fields.size());
    for (Schema.Field field : fields) {
      names.add(field.name());
      cells.add(cell(record.get(field.pos()), field.schema()));
    }
    return RawRow.of(number, names, cells, record::toString);
  }

  private static Cell cell(@Nullable Object value, Schema schema) {
    if (value == null) {
      return Cell.EMPTY;
    }
    if (value instanceof Long || value instanceof Integer) {
      return whole(((Number) value).longValue(), logicalType(schema));
    }
    if (value instanceof Number number) {
      return Cell.number(
          Double.isFinite(number.doubleValue())
              ? new BigDecimal(number.toString()).toPlainString()
              : number.toString());
    }
    if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return binary(bytes, logicalType(schema));
    }
    return value instanceof GenericFixed fixed
        ? binary(fixed.bytes(), logicalType(schema))
        : Cell.of(value.toString());
  }

  private static @Nullable LogicalType logicalType(Schema schema) {
    if (!schema.isUnion()) {
      return schema.getLogicalType();
    }
    for (Schema branch : schema.getTypes()) {
      if (branch.getLogicalType() != null) {
        return branch.getLogicalType();
      }
    }
    return null;
  }

  private static Cell whole(long value, @Nullable LogicalType type) {
    return switch (type == null ? "" : type.getName()) {
      case "date" -> Cell.of(LocalDate.ofEpochDay(value).toString());
      case "timestamp-millis", "local-timestamp-millis" -> time(value, ChronoUnit.MILLIS);
      case "timestamp-micros", "local-timestamp-micros" -> time(value, ChronoUnit.MICROS);
      case "timestamp-nanos", "local-timestamp-nanos" -> time(value, ChronoUnit.NANOS);
      default -> Cell.number(Long.toString(value));
    };
  }

  private static Cell time(long sinceEpoch, ChronoUnit unit) {
    return Cell.of(Instant.EPOCH.plus(sinceEpoch, unit).toString());
  }

  private static Cell binary(byte[] bytes, @Nullable LogicalType type) {
    if (type instanceof LogicalTypes.Decimal decimal
        && bytes.length > 0
        && Math.max(bytes.length, decimal.getScale()) <= MAX_DECIMAL_DIGITS) {
      return Cell.number(new BigDecimal(new BigInteger(bytes), decimal.getScale()).toPlainString());
    }
    return Cell.of(new String(bytes, UTF_8));
  }
}
