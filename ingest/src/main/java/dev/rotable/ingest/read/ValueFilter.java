package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.value.Cell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that the setting {@code only} lists for one header. */
final class ValueFilter {
  /** Before a value, keeps everything but that value, as in a spreadsheet's filter. */
  static final String ALL_BUT = "<>";

  private final ValuePatterns kept;
  private final @Nullable ValuePatterns excepted;

  ValueFilter(List<String> values) {
    kept = ValuePatterns.of(values);
    List<String> exceptions =
        values.stream()
            .filter(value -> value.startsWith(ALL_BUT))
            .map(value -> value.substring(ALL_BUT.length()))
            .toList();
    excepted = exceptions.isEmpty() ? null : ValuePatterns.of(exceptions);
  }

  boolean keeps(Cell cell) {
    return kept.find(cell) != null || (excepted != null && excepted.find(cell) == null);
  }
}
