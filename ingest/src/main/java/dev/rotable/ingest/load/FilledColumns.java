package dev.rotable.ingest.load;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.log.Load;
import dev.rotable.ingest.log.internal.ValueCounts;
import dev.rotable.ingest.read.Extract;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Works out the {@link Load#columns} of an extract while it is read. */
final class FilledColumns {
  private final Extract extract;
  private final ValueCounts values;
  private final Set<String> statedLists = new HashSet<>();

  FilledColumns(Extract extract) {
    this.extract = extract;
    values = new ValueCounts(extract.kind());
  }

  void count(Outcome outcome) {
    if (outcome instanceof Outcome.Accepted accepted) {
      values.count(accepted.record()::get);
      String stated = accepted.stated().columns();
      if (stated != null) {
        statedLists.add(stated);
      }
    }
  }

  Map<String, Long> counts() {
    Set<String> read = new HashSet<>();
    extract.headers().forEach(header -> header.column().ifPresent(read::add));
    statedLists.forEach(
        list -> read.addAll(List.of(list.replace(Stated.CONSTANT, "").strip().split(" "))));
    Map<String, Long> filled = values.byColumn();
    Map<String, Long> counts = new TreeMap<>();
    for (String column : read) {
      counts.put(
          column, filled.getOrDefault(column.equals(Stated.FINDING) ? "reason" : column, 0L));
    }
    return counts;
  }

  static Map<String, Long> sum(Map<String, Long> one, Map<String, Long> other) {
    Map<String, Long> sum = new TreeMap<>(one);
    other.forEach((column, count) -> sum.merge(column, count, Long::sum));
    return sum;
  }
}
