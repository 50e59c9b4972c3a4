package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Spelling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values that the settings name. Case and spacing do not count, and * stands for any text. */
final class ValuePatterns {
  private final Map<String, Cell> exact = new HashMap<>();
  private final Map<Pattern, Cell> wildcards = new LinkedHashMap<>();

  ValuePatterns(Map<String, String> replacements) {
    replacements.forEach(
        (value, replacement) -> {
          String key = key(value);
          exact.put(key, Cell.of(replacement));
          if (key.contains("*")) {
            String pattern =
                Arrays.stream(key.split("\\*+", -1)).map(Pattern::quote).collect(joining(".*"));
            wildcards.put(Pattern.compile(pattern), Cell.of(replacement));
          }
        });
  }

  static ValuePatterns of(List<String> values) {
    return new ValuePatterns(Maps.toMap(values, value -> value));
  }

  /** What stands for a cell: by its exact value, else the first pattern that fits. Else null. */
  @Nullable Cell find(Cell cell) {
    String key = key(cell.text());
    Cell found = exact.get(key);
    if (found == null && !key.isEmpty()) {
      for (var wildcard : wildcards.entrySet()) {
        if (wildcard.getKey().matcher(key).matches()) {
          return wildcard.getValue();
        }
      }
    }
    return found;
  }

  private static String key(String text) {
    return Spelling.withoutZeroFraction(Spelling.identifier(text));
  }
}
