package dev.rotable.models.pool;

import dev.rotable.models.Require;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** How often each whole number was observed, in rising order of the numbers. */
public record Frequencies(Map<Integer, Long> counts) {

  public Frequencies {
    Map<Integer, Long> sorted = new TreeMap<>();
    counts.forEach(
        (value, count) -> {
          Require.nonNegative("observed value", value.intValue());
          if (Require.nonNegative("count", count.longValue()) > 0) {
            sorted.put(value, count);
          }
        });
    Require.that(!sorted.isEmpty(), "observations", 0, "at least 1");
    counts = Collections.unmodifiableMap(sorted);
  }

  long size() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public double mean() {
    return counts.entrySet().stream().mapToDouble(e -> (double) e.getKey() * e.getValue()).sum()
        / size();
  }

  public int least() {
    return Collections.min(counts.keySet());
  }
}
