package dev.rotable.ingest.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.parquet.format.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * One column's values in the row group being written, as Parquet pages: numbers plain, and text
 * through a dictionary until that grows large.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated, so starts at zero.
final class Chunk {

  static final int MOST_ROWS = 1 << 16;

  /** A larger dictionary falls out of the processor's cache, and then costs more than it saves. */
  private static final int MOST_WORDS = 2048;

  private final Column.Type type;
  private final byte[] present = new byte[MOST_ROWS / Byte.SIZE];
  private final BitSet truths = new BitSet();
  private final Map<Object, Short> indexes = new HashMap<>();
  private Extremes extremes = new Extremes();
  private ByteBuffer values = buffer(1 << 10);
  private ByteBuffer words = buffer(1 << 10);
  private boolean isPlain;
  private int rows;
  private int count;

  Chunk(Column.Type type) {
    this.type = type;
  }

  void add(@Nullable Object value) {
    if (value != null) {
      present[rows >> 3] |= (byte) (1 << (rows & 7));
      values = withRoom(values, Long.BYTES);
      switch (type) {
        case TEXT -> addText(value);
        case INT -> values.putInt((int) extremes.whole((Integer) value));
        case LONG -> values.putLong(extremes.whole((Long) value));
        case DOUBLE -> values.putDouble(extremes.fraction((Double) value));
        case BOOLEAN -> truths.set(count, (boolean) value);
        case DATE -> values.putInt((int) extremes.whole(((LocalDate) value).toEpochDay()));
        case TIME -> values.putLong(extremes.whole(Micros.of((LocalDateTime) value)));
      }
      count++;
    }
    rows++;
  }

  Statistics statistics() {
    return extremes.statistics(type, rows - count, count);
  }

  int dictionarySize() {
    return indexes.size();
  }

  int bytes() {
    return words.position() + values.position();
  }

  byte[] dictionaryPage() {
    return Arrays.copyOf(words.array(), words.position());
  }

  /** Which rows have a value, and then those values. Both lists of bits are one bit-packed run. */
  byte[] dataPage() {
    ByteBuffer page = buffer(values.position() + rows / 4 + 64);
    page.position(Integer.BYTES);
    putRunHeader(page, rows);
    page.put(present, 0, groupsOfEight(rows));
    page.putInt(0, page.position() - Integer.BYTES);
    if (type == Column.Type.BOOLEAN) {
      page.put(Arrays.copyOf(truths.toByteArray(), groupsOfEight(count)));
    } else if (!indexes.isEmpty()) {
      page.put((byte) Short.SIZE);
      putRunHeader(page, count);
      page.put(Arrays.copyOf(values.array(), groupsOfEight(count) * Short.SIZE));
    } else {
      page.put(values.array(), 0, values.position());
    }
    return Arrays.copyOf(page.array(), page.position());
  }

  void clear() {
    Arrays.fill(present, (byte) 0);
    truths.clear();
    indexes.clear();
    isPlain = false;
    extremes = new Extremes();
    values.clear();
    words.clear();
    rows = 0;
    count = 0;
  }

  private void addText(Object value) {
    Short index = isPlain ? null : indexes.get(value);
    if (index == null && indexes.size() == MOST_WORDS) {
      giveUpTheDictionary();
    }
    if (isPlain) {
      values = withText(values, utf8(value));
      return;
    }
    if (index == null) {
      index = (short) indexes.size();
      indexes.put(value, index);
      words = withText(words, extremes.word(utf8(value)));
    }
    values.putShort(index);
  }

  private void giveUpTheDictionary() {
    byte[][] texts = new byte[indexes.size()][];
    indexes.forEach((word, index) -> texts[index] = utf8(word));
    ByteBuffer coded = values.flip();
    values = buffer(coded.capacity());
    while (coded.hasRemaining()) {
      values = withText(values, texts[coded.getShort()]);
    }
    indexes.clear();
    words.clear();
    extremes = new Extremes();
    isPlain = true;
  }

  private static byte[] utf8(Object value) {
    String text =
        value instanceof Enum<?> constant
            ? constant.name().toLowerCase(Locale.ROOT)
            : value.toString();
    return text.getBytes(UTF_8);
  }

  private static ByteBuffer withText(ByteBuffer buffer, byte[] text) {
    return withRoom(buffer, Integer.BYTES + text.length).putInt(text.length).put(text);
  }

  private static void putRunHeader(ByteBuffer page, int length) {
    int header = (groupsOfEight(length) << 1) | 1;
    for (; header >= 0x80; header >>>= 7) {
      page.put((byte) (header | 0x80));
    }
    page.put((byte) header);
  }

  private static int groupsOfEight(int length) {
    return (length + 7) / 8;
  }

  private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
    return buffer.remaining() >= bytes
        ? buffer
        : buffer(2 * buffer.capacity() + bytes).put(buffer.flip());
  }

  private static ByteBuffer buffer(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
