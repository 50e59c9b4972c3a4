package dev.rotable.ingest.read.form;

import dev.rotable.ingest.cleanse.value.Cell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.UUID;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The values of a Parquet file as cells, by their logical types. */
final class ParquetCells {
  private static final int MAX_DECIMAL_DIGITS = 80;

  private ParquetCells() {}

  static Cell of(Group row, int field, PrimitiveType type) {
    if (row.getFieldRepetitionCount(field) == 0) {
      return Cell.EMPTY;
    }
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    boolean isUnsigned = meaning instanceof IntLogicalTypeAnnotation whole && !whole.isSigned();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> Cell.of(String.valueOf(row.getBoolean(field, 0)));
      case FLOAT -> fraction(row.getFloat(field, 0));
      case DOUBLE -> fraction(row.getDouble(field, 0));
      case INT32 ->
          isUnsigned
              ? Cell.number(Integer.toUnsignedString(row.getInteger(field, 0)))
              : whole(row.getInteger(field, 0), meaning);
      case INT64 ->
          isUnsigned
              ? Cell.number(Long.toUnsignedString(row.getLong(field, 0)))
              : whole(row.getLong(field, 0), meaning);
      case INT96 -> oldTimestamp(row.getInt96(field, 0).toByteBuffer());
      case BINARY, FIXED_LEN_BYTE_ARRAY -> binary(row.getBinary(field, 0).getBytes(), meaning);
    };
  }

  /** Data frames write a missing number as NaN. */
  private static Cell fraction(Number number) {
    if (Double.isNaN(number.doubleValue())) {
      return Cell.EMPTY;
    }
    return Cell.number(
        Double.isFinite(number.doubleValue())
            ? new BigDecimal(number.toString()).toPlainString()
            : number.toString());
  }

  private static Cell whole(long value, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof DateLogicalTypeAnnotation) {
      return Cell.of(LocalDate.ofEpochDay(value).toString());
    }
    if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
      return Cell.of(Instant.EPOCH.plus(value, unit(timestamp.getUnit())).toString());
    }
    if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return Cell.of(LocalTime.MIDNIGHT.plus(value, unit(time.getUnit())).toString());
    }
    return decimal(BigInteger.valueOf(value), meaning);
  }

  private static ChronoUnit unit(LogicalTypeAnnotation.TimeUnit unit) {
    return ChronoUnit.valueOf(unit.name());
  }

  /** Spark and Impala write the nanoseconds of the day, and then its Julian day number. */
  private static Cell oldTimestamp(ByteBuffer bytes) {
    long nanos = bytes.order(ByteOrder.LITTLE_ENDIAN).getLong();
    LocalDate day = LocalDate.EPOCH.with(JulianFields.JULIAN_DAY, bytes.getInt());
    return Cell.of(day.atStartOfDay().plusNanos(nanos).toString());
  }

  private static Cell binary(byte[] bytes, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof UUIDLogicalTypeAnnotation) {
      ByteBuffer halves = ByteBuffer.wrap(bytes);
      return Cell.of(new UUID(halves.getLong(), halves.getLong()).toString());
    }
    return meaning instanceof DecimalLogicalTypeAnnotation
            && bytes.length > 0
            && bytes.length <= MAX_DECIMAL_DIGITS
        ? decimal(new BigInteger(bytes), meaning)
        : Cell.of(Utf8Reader.decode(bytes));
  }

  private static Cell decimal(BigInteger digits, @Nullable LogicalTypeAnnotation meaning) {
    int scale = meaning instanceof DecimalLogicalTypeAnnotation decimal ? decimal.getScale() : 0;
    BigDecimal number = new BigDecimal(digits, scale);
    return Cell.number(scale > MAX_DECIMAL_DIGITS ? number.toString() : number.toPlainString());
  }
}
