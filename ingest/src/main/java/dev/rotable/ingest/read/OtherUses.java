package dev.rotable.ingest.read;

import dev.rotable.ingest.read.internal.FileRule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What headers that stand for no column are needed for all the same. */
final class OtherUses {
  private OtherUses() {}

  /** By header, a few words for people. */
  static Map<String, String> of(ColumnMapping mapping, FileRule rule) {
    Map<String, List<String>> named = new LinkedHashMap<>();
    named.put("key", rule.key());
    named.put("filter", List.copyOf(rule.only().keySet()));
    named.put("filled down", rule.fillDown());
    named.put(
        "date of rows that have no other",
        mapping.spareDates().stream().map(date -> mapping.headers().get(date[0])).toList());
    List<String> ignored = mapping.ignored();
    Map<String, String> uses = new HashMap<>();
    named.forEach(
        (use, names) ->
            names.stream()
                .map(name -> ColumnMapping.indexOf(ignored, name))
                .filter(index -> index >= 0)
                .forEach(index -> uses.putIfAbsent(ignored.get(index), use)));
    return uses;
  }
}
