package dev.rotable.ingest.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A cursor that writes to a growing array, or reads from a given one. */
final class Bytes {
  private byte[] array;
  private int position;

  Bytes(byte[] array) {
    this.array = array;
  }

  /** Small numbers of either sign take few bytes. */
  void writeNumber(long value) {
    reserve(10);
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7FL) != 0) {
      array[position++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    array[position++] = (byte) rest;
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
    writeNumber(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, array, position, value.length);
    position += value.length;
  }

  byte[] readArray() {
    int length = (int) readNumber();
    position += length;
    return Arrays.copyOfRange(array, position - length, position);
  }

  String readText() {
    int length = (int) readNumber();
    position += length;
    return new String(array, position - length, length, UTF_8);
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
