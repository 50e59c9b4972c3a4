package dev.rotable.schemas.vocabulary;

import dev.rotable.schemas.internal.DataFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The meaning of a maintenance code.
 *
 * @param confirmed whether an official Navy text gives this meaning
 */
public record Code(String meaning, boolean confirmed) {
  private static final Map<String, Map<String, Code>> BY_COLUMN = load();

  /** The entry for a code of a MAF column, such as {@code action_taken} R. */
  public static Optional<Code> of(String column, String code) {
    return Optional.ofNullable(BY_COLUMN.getOrDefault(column, Map.of()).get(code));
  }

  /** The codes of a MAF column that have an entry. */
  public static Map<String, Code> all(String column) {
    return Map.copyOf(BY_COLUMN.getOrDefault(column, Map.of()));
  }

  private static Map<String, Map<String, Code>> load() {
    Map<String, Map<String, Code>> tables = new HashMap<>();
    for (List<String> row : DataFile.rows("codes.txt")) {
      var entry = new Code(row.get(3), row.get(2).equals("confirmed"));
      for (String code : DataFile.split(row.get(1), " ")) {
        tables.computeIfAbsent(row.get(0), column -> new HashMap<>()).put(code, entry);
      }
    }
    return tables;
  }
}
