package dev.rotable.studies.lateral;

import dev.rotable.ingest.read.Table;
import dev.rotable.schemas.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The names in one column of a table, by which other tables refer to its rows in any case. */
final class Names {
  private final String source;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  Names(Object source, List<String> distinct) {
    this.source = source.toString();
    for (String name : distinct) {
      indexes.putIfAbsent(key(name), names.size());
      names.add(name);
    }
  }

  static Names of(Object source, Table table, String column) {
    if (table.rows().isEmpty()) {
      throw new InvalidInputException(source + ": has no rows.");
    }
    Map<String, Long> lines = new HashMap<>();
    for (Table.Row row : table.rows()) {
      Long earlier = lines.put(key(row.text(column)), row.line());
      if (earlier != null) {
        throw row.invalid("%s %s is also in row %s.".formatted(column, row.text(column), earlier));
      }
    }
    return new Names(source, table.rows().stream().map(row -> row.text(column)).toList());
  }

  int size() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  int index(String name, Function<String, InvalidInputException> refusal) {
    Integer index = indexes.get(key(name));
    if (index == null) {
      throw refusal.apply("is " + name + ", which is not in " + source);
    }
    return index;
  }

  int index(Table.Row row, String column) {
    return index(row.text(column), problem -> row.invalid(column + " " + problem + "."));
  }

  static String key(String name) {
    return name.strip().toUpperCase(Locale.ROOT);
  }
}
