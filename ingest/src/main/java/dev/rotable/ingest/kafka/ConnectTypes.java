package dev.rotable.ingest.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The logical types of Kafka Connect and Debezium, as the text and numbers that the rules read. */
final class ConnectTypes {
  private static final String CONNECT = "org.apache.kafka.connect.data.";
  private static final String DEBEZIUM = "io.debezium.time.";

  /** A longer decimal is no quantity, and would take long to spell out. */
  private static final int MOST_DIGITS = 64;

  // The days from 1970 to 1990 and to 2079, and the milliseconds to March 1973.
  private static final long FIRST_DAY = 7_305;
  private static final long LAST_DAY = 40_000;
  private static final long FIRST_MILLIS = 100_000_000_000L;

  private ConnectTypes() {}

  /**
   * A value in plain form. One of any other type, or that does not fit its type, stays as it is.
   *
   * @param scale of a decimal
   */
  static JsonNode plain(JsonNode value, String type, int scale) {
    if (type.equals(CONNECT + "Decimal")) {
      return decimal(value, scale, value);
    }
    if (type.equals("io.debezium.data.VariableScaleDecimal")) {
      return decimal(value.path("value"), value.path("scale").asInt(), value);
    }
    if (!value.isNumber() || Math.abs(value.asDouble()) > Long.MAX_VALUE) {
      return value;
    }
    long count = value.asLong();
    String text =
        switch (type) {
          case CONNECT + "Date", DEBEZIUM + "Date" -> value.canConvertToInt() ? day(count) : null;
          case CONNECT + "Timestamp", DEBEZIUM + "Timestamp" -> time(count, ChronoUnit.MILLIS);
          case DEBEZIUM + "MicroTimestamp" -> time(count, ChronoUnit.MICROS);
          case DEBEZIUM + "NanoTimestamp" -> time(count, ChronoUnit.NANOS);
          case CONNECT + "Time", DEBEZIUM + "Time" -> clock(Duration.ofMillis(count));
          case DEBEZIUM + "MicroTime", DEBEZIUM + "MicroDuration" ->
              clock(Duration.of(count, ChronoUnit.MICROS));
          case DEBEZIUM + "NanoTime", DEBEZIUM + "NanoDuration" -> clock(Duration.ofNanos(count));
          default -> null;
        };
    return text == null ? value : TextNode.valueOf(text);
  }

  /**
   * The date that a number stands for in a change event without a schema, or null. Days,
   * milliseconds, microseconds and nanoseconds since 1970 are far apart in size.
   */
  static @Nullable String timeBySize(String number) {
    Long count = Longs.tryParse(number);
    if (count == null || count < FIRST_MILLIS) {
      return count != null && count >= FIRST_DAY && count <= LAST_DAY ? day(count) : null;
    }
    if (count < FIRST_MILLIS * 1000) {
      return time(count, ChronoUnit.MILLIS);
    }
    return time(count, count < FIRST_MILLIS * 1_000_000 ? ChronoUnit.MICROS : ChronoUnit.NANOS);
  }

  private static String day(long sinceEpoch) {
    return LocalDate.ofEpochDay(sinceEpoch).toString();
  }

  private static String time(long sinceEpoch, ChronoUnit unit) {
    return Instant.EPOCH.plus(sinceEpoch, unit).toString();
  }

  private static String clock(Duration time) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
  }

  private static JsonNode decimal(JsonNode unscaled, int scale, JsonNode otherwise) {
    try {
      byte[] bytes = unscaled.binaryValue();
      return bytes == null
              || bytes.length == 0
              || bytes.length > MOST_DIGITS
              || scale > MOST_DIGITS
              || scale < -MOST_DIGITS
          ? otherwise
          : DecimalNode.valueOf(new BigDecimal(new BigInteger(bytes), scale));
    } catch (IOException notBase64) {
      return otherwise;
    }
  }
}
