package dev.rotable.ingest.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text, and gives the same object for a word that it met lately. Sites, types and
 * codes recur in row after row, and a shared string is hashed once and compared by identity.
 */
final class RecentWords {
  private static final int SLOT_BITS = 12;

  private final long[] spellings = new long[1 << SLOT_BITS];
  private final @Nullable String[] words = new String[1 << SLOT_BITS];

  String of(byte[] array, int from, int length) {
    if (length >= Long.BYTES) {
      return new String(array, from, length, UTF_8);
    }
    long spelling = length;
    for (int i = from; i < from + length; i++) {
      spelling = (spelling << Byte.SIZE) | (array[i] & 0xFF);
    }
    int slot = (int) ((spelling * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    String word = words[slot];
    if (word == null || spellings[slot] != spelling) {
      word = new String(array, from, length, UTF_8);
      words[slot] = word;
      spellings[slot] = spelling;
    }
    return word;
  }
}
