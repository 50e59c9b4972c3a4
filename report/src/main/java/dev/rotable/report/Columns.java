package dev.rotable.report;

import static java.util.stream.Collectors.joining;

import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The heading, format and meaning of each column. */
final class Columns {
  private static final Layout FILE = Layout.read("columns.yaml");
  private static final Set<String> ACRONYMS =
      Set.of(
          "asn", "awp", "bcm", "cod", "jcn", "mtbf", "mtbur", "mttr", "niin", "nmcs", "smr", "wuc");
  private static final Pattern SOURCE = Pattern.compile("(?:FROM|JOIN) (\\w+)");

  private final Map<String, Pattern> formats = new LinkedHashMap<>();
  private final Map<String, String> meanings;

  record Column(String name, String label, String format, String meaning) {}

  /** The keys of the meanings are {@code column} or {@code view.column}. */
  Columns(Map<String, String> meanings) {
    this.meanings = new HashMap<>(meanings);
    this.meanings.putAll(FILE.child("meanings").asTexts());
    FILE.child("formats").asTexts().forEach((name, re) -> formats.put(name, Pattern.compile(re)));
  }

  /** With the comments on the views, of which the commonest stands for a computed column. */
  static Columns of(Database database) {
    Map<String, String> meanings = new HashMap<>();
    for (Row row : database.rows(Resources.text("overview/meanings.sql"))) {
      meanings.put(row.text("view") + "." + row.text("name"), row.text("meaning"));
      meanings.putIfAbsent(row.text("name"), row.text("meaning"));
    }
    return new Columns(meanings);
  }

  /** A column means what it does in the first view of the query that has it. */
  List<Column> describe(List<String> names, String sql) {
    List<String> views = SOURCE.matcher(sql).results().map(found -> found.group(1)).toList();
    return names.stream()
        .map(name -> new Column(name, label(name), format(name), meaning(name, views)))
        .toList();
  }

  static String label(String name) {
    String words =
        Arrays.stream(name.replace("labor", "labour").split("_", -1))
            .map(word -> ACRONYMS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
            .collect(joining(" "));
    return FILE.child("labels").text(name, capitalized(words));
  }

  private String format(String name) {
    return formats.entrySet().stream()
        .filter(format -> format.getValue().matcher(name).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private String meaning(String name, List<String> views) {
    String key =
        views.stream()
            .map(view -> view + "." + name)
            .filter(meanings::containsKey)
            .findFirst()
            .orElse(name);
    return capitalized(meanings.getOrDefault(key, ""));
  }

  private static String capitalized(String text) {
    return text.isEmpty() || text.matches("(?s)\\w*_.*")
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
