package dev.rotable.ingest.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cursor that writes to a growing array, or reads from a given one. */
final class Bytes {
  private static final ThreadLocal<RecentWords> WORDS = ThreadLocal.withInitial(RecentWords::new);

  private byte[] array;
  private int position;
  private @Nullable RecentWords words;

  Bytes(byte[] array) {
    this.array = array;
  }

  int position() {
    return position;
  }

  byte[] array() {
    return array;
  }

  /** Goes on reading from another place. */
  Bytes at(byte[] other, int start) {
    array = other;
    position = start;
    return this;
  }

  /** Leaves room for so many bytes, and returns where it starts. */
  int skip(int length) {
    reserve(length);
    position += length;
    return position - length;
  }

  void rewind() {
    position = 0;
  }

  void writeByte(int value) {
    reserve(1);
    array[position++] = (byte) value;
  }

  byte readByte() {
    return array[position++];
  }

  /** Small numbers of either sign take few bytes. */
  void writeNumber(long value) {
    reserve(10);
    int next = position;
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7FL) != 0) {
      array[next++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    array[next] = (byte) rest;
    position = next + 1;
  }

  long readNumber() {
    long zigzag = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = array[position++];
      zigzag |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
  }

  void writeArray(byte[] value) {
    int length = value.length;

    writeNumber(length);
    reserve(length);
    System.arraycopy(value, 0, array, position, length);
    position += length;
  }

  byte[] readArray() {
    int length = (int) readNumber();
    position += length;
    return Arrays.copyOfRange(array, position - length, position);
  }

  /** As an array of UTF-8, which for ASCII need not be made first. */
  void writeText(String text) {
    int start = position;
    int length = text.length();
    writeNumber(length);
    reserve(length);
    for (int i = 0; i < length; i++) {
      char letter = text.charAt(i);
      if (letter >= 0x80) {
        position = start;
        writeArray(text.getBytes(UTF_8));
        return;
      }
      array[position + i] = (byte) letter;
    }
    position += length;
  }

  String readText() {
    if (words == null) {
      words = WORDS.get();
    }
    int length = (int) readNumber();
    position += length;
    return words.of(array, position - length, length);
  }

  byte[] written() {
    return Arrays.copyOf(array, position);
  }

  private void reserve(int length) {
    if (position + length > array.length) {
      array = Arrays.copyOf(array, Math.max(2 * array.length, position + length));
    }
  }
}
