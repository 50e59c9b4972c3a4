package dev.rotable.ingest.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One column's values in the row group being written, as Parquet pages: numbers plain, and text
 * through a dictionary.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated, so starts at zero.
final class Chunk {
  /** So many rows cannot overflow a dictionary with indexes of two bytes. */
  static final int MOST_ROWS = 1 << 16;

  private static final int RECENT_BITS = 11;

  private final Column.Type type;
  private final byte[] present = new byte[MOST_ROWS / Byte.SIZE];
  private final BitSet truths = new BitSet();
  private final @Nullable Object[] recentWords = new Object[1 << RECENT_BITS];
  private final int[] recentHashes = new int[1 << RECENT_BITS];
  private final short[] recentIndexes = new short[1 << RECENT_BITS];
  private ByteBuffer values = buffer(1 << 10);
  private ByteBuffer words = buffer(1 << 10);
  private int rows;
  private int count;
  private int wordCount;

  Chunk(Column.Type type) {
    this.type = type;
  }

  void add(@Nullable Object value) {
    if (value != null) {
      present[rows >> 3] |= (byte) (1 << (rows & 7));
      values = withRoom(values, Long.BYTES);
      switch (type) {
        case TEXT -> values.putShort(index(value));
        case INT -> values.putInt((Integer) value);
        case LONG -> values.putLong((Long) value);
        case DOUBLE -> values.putDouble((Double) value);
        case BOOLEAN -> truths.set(count, (boolean) value);
        case DATE -> values.putInt((int) ((LocalDate) value).toEpochDay());
        case TIME -> values.putLong(Micros.of((LocalDateTime) value));
      }
      count++;
    }
    rows++;
  }

  int dictionarySize() {
    return wordCount;
  }

  int dictionaryBytes() {
    return words.position();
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
    } else if (wordCount > 0) {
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
    Arrays.fill(recentWords, null);
    values.clear();
    words.clear();
    rows = 0;
    count = 0;
    wordCount = 0;
  }

  /** A dictionary may hold a word twice, so a word that has not come up lately is added again. */
  private short index(Object value) {
    int hash = value.hashCode();
    int slot = (hash * 0x9E3779B9) >>> (Integer.SIZE - RECENT_BITS);
    if (recentHashes[slot] != hash || !value.equals(recentWords[slot])) {
      recentHashes[slot] = hash;
      recentWords[slot] = value;
      recentIndexes[slot] = (short) addWord(value);
    }
    return recentIndexes[slot];
  }

  private int addWord(Object value) {
    String text =
        value instanceof Enum<?> constant
            ? constant.name().toLowerCase(Locale.ROOT)
            : value.toString();
    byte[] bytes = text.getBytes(UTF_8);
    words = withRoom(words, Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    return wordCount++;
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
