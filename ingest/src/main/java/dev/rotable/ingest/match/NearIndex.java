package dev.rotable.ingest.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds the texts within one slip of a text, in time that does not grow with their number. Two such
 * texts are equal once at most one character is deleted from each, so every text is filed under the
 * hash of each of its deletions. The table is three int arrays: about 10 bytes a character.
 */
final class NearIndex<T> {
  private static final int NONE = 0;

  private final Function<T, String> text;
  private final List<T> items = new ArrayList<>();
  private final int[] firstEntry;
  private int[] nextEntry = new int[1024];
  private int[] itemOfEntry = new int[1024];
  private int entries = NONE + 1;

  NearIndex(int expectedItems, Function<T, String> text) {
    this.text = text;
    firstEntry = new int[Integer.highestOneBit(Math.min(expectedItems, 1 << 23) + 1) * 16];
  }

  void add(T item) {
    String key = text.apply(item);
    if (entries + key.length() >= nextEntry.length) {
      nextEntry = Arrays.copyOf(nextEntry, entries + entries / 2 + key.length() + 1);
      itemOfEntry = Arrays.copyOf(itemOfEntry, nextEntry.length);
    }
    for (int deleted = 0; deleted <= key.length(); deleted++) {
      int slot = slot(key, deleted);
      nextEntry[entries] = firstEntry[slot];
      itemOfEntry[entries] = items.size();
      firstEntry[slot] = entries++;
    }
    items.add(item);
  }

  /** The items within one slip of the key, in the order they were added. */
  List<T> near(String key) {
    SortedSet<Integer> found = new TreeSet<>();
    for (int deleted = 0; deleted <= key.length(); deleted++) {
      for (int entry = firstEntry[slot(key, deleted)]; entry != NONE; entry = nextEntry[entry]) {
        if (Slips.within(1, key, text.apply(items.get(itemOfEntry[entry])))) {
          found.add(itemOfEntry[entry]);
        }
      }
    }
    return found.stream().map(items::get).toList();
  }

  /** A place past the end deletes nothing. */
  private int slot(String key, int deleted) {
    long hash = 0;
    for (int i = 0; i < key.length(); i++) {
      hash = i == deleted ? hash : (hash + key.charAt(i)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32) & (firstEntry.length - 1);
  }
}
