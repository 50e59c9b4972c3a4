package dev.rotable.ingest.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.format.Statistics;
import org.jspecify.annotations.Nullable;

/** The least and the greatest value of a {@link Chunk}, by which readers can skip it. */
final class Extremes {
  /** Longer text, such as a narrative, would swell the footer and help no query. */
  private static final int LONGEST_WORD = 64;

  private long least = Long.MAX_VALUE;
  private long most = Long.MIN_VALUE;
  private double leastFraction = Double.POSITIVE_INFINITY;
  private double mostFraction = Double.NEGATIVE_INFINITY;
  private byte @Nullable [] leastWord;
  private byte @Nullable [] mostWord;

  long whole(long value) {
    least = Math.min(least, value);
    most = Math.max(most, value);
    return value;
  }

  double fraction(double value) {
    leastFraction = Math.min(leastFraction, value);
    mostFraction = Math.max(mostFraction, value);
    return value;
  }

  byte[] word(byte[] value) {
    if (leastWord == null || Arrays.compareUnsigned(value, leastWord) < 0) {
      leastWord = value;
    }
    if (mostWord == null || Arrays.compareUnsigned(value, mostWord) > 0) {
      mostWord = value;
    }
    return value;
  }

  Statistics statistics(Column.Type type, int nulls, int values) {
    Statistics statistics = new Statistics().setNull_count(nulls);
    if (leastWord != null
        && mostWord != null
        && Math.max(leastWord.length, mostWord.length) <= LONGEST_WORD) {
      return statistics.setMin_value(leastWord).setMax_value(mostWord);
    }
    if (values == 0 || Double.isNaN(leastFraction)) {
      return statistics;
    }
    return switch (type) {
      case TEXT, BOOLEAN -> statistics;
      case INT, DATE ->
          statistics
              .setMin_value(bytes(least, Integer.BYTES))
              .setMax_value(bytes(most, Integer.BYTES));
      case LONG, TIME ->
          statistics.setMin_value(bytes(least, Long.BYTES)).setMax_value(bytes(most, Long.BYTES));
      // The format asks that a zero be written as the one that is furthest out.
      case DOUBLE ->
          statistics
              .setMin_value(
                  bytes(
                      Double.doubleToLongBits(leastFraction == 0 ? -0.0 : leastFraction),
                      Long.BYTES))
              .setMax_value(
                  bytes(
                      Double.doubleToLongBits(mostFraction == 0 ? 0.0 : mostFraction), Long.BYTES));
    };
  }

  private static byte[] bytes(long value, int length) {
    byte[] all = new byte[Long.BYTES];
    ByteBuffer.wrap(all).order(ByteOrder.LITTLE_ENDIAN).putLong(value);
    return Arrays.copyOf(all, length);
  }
}
