package dev.rotable.ingest.flow;

import dev.rotable.ingest.parquet.Micros;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;

/** The layouts of single values. */
enum Scalar implements Layout {
  TEXT,
  BYTES,
  INT,
  LONG,
  BOOLEAN,
  DOUBLE,
  DATE,
  TIME;

  static Scalar of(Type type) {
    return switch (type.getTypeName()) {
      case "java.lang.String" -> TEXT;
      case "byte[]" -> BYTES;
      case "int", "java.lang.Integer" -> INT;
      case "long", "java.lang.Long" -> LONG;
      case "boolean", "java.lang.Boolean" -> BOOLEAN;
      case "double", "java.lang.Double" -> DOUBLE;
      case "java.time.LocalDate" -> DATE;
      case "java.time.LocalDateTime" -> TIME;
      default -> throw new IllegalArgumentException("A row cannot hold a " + type.getTypeName());
    };
  }

  @Override
  public void write(Object value, Bytes out) {
    switch (this) {
      case TEXT -> out.writeText((String) value);
      case BYTES -> out.writeArray((byte[]) value);
      case INT -> out.writeNumber((Integer) value);
      case LONG -> out.writeNumber((Long) value);
      case BOOLEAN -> out.writeNumber((boolean) value ? 1 : 0);
      // Reversed, the trailing zeros of a round number cost nothing.
      case DOUBLE -> out.writeNumber(Long.reverse(Double.doubleToLongBits((Double) value)));
      case DATE -> out.writeNumber(((LocalDate) value).toEpochDay());
      case TIME -> out.writeNumber(Micros.of((LocalDateTime) value));
    }
  }

  @Override
  public Object read(Bytes in) {
    return switch (this) {
      case TEXT -> in.readText();
      case BYTES -> in.readArray();
      case INT -> (int) in.readNumber();
      case LONG -> in.readNumber();
      case BOOLEAN -> in.readNumber() == 1;
      case DOUBLE -> Double.longBitsToDouble(Long.reverse(in.readNumber()));
      case DATE -> Micros.toLocalDate(in.readNumber());
      case TIME -> Micros.toLocalDateTime(in.readNumber());
    };
  }

  @Override
  public String signature() {
    return name().toLowerCase(Locale.ROOT);
  }
}
