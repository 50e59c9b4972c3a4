package dev.rotable.ingest.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Rows are brought together by the hash of their key. This parts those whose keys only collide. */
record ByKey<I, O>(Key.Of<I> key, Rule.WithLookups<I, O> rule) implements Rule.WithLookups<I, O> {

  @Override
  public void apply(List<I> rows, Lookups lookups, Consumer<O> out) {
    groups(rows, key).forEach(group -> rule.apply(group, lookups, out));
  }

  @Override
  public boolean isSpent(List<I> rows, Lookups lookups) {
    return groups(rows, key).stream().allMatch(group -> rule.isSpent(group, lookups));
  }

  static <I> Collection<List<I>> groups(List<I> rows, Key.Of<I> key) {
    if (rows.size() == 1 || haveOneKey(rows, key)) {
      return List.of(rows);
    }
    Map<Key, List<I>> groups = new LinkedHashMap<>();
    rows.forEach(
        row -> groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>()).add(row));
    return groups.values();
  }

  private static <I> boolean haveOneKey(List<I> rows, Key.Of<I> key) {
    Key first = key.apply(rows.get(0));
    for (int i = 1; i < rows.size(); i++) {
      if (!first.equals(key.apply(rows.get(i)))) {
        return false;
      }
    }
    return true;
  }
}
