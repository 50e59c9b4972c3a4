package dev.rotable.report;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The SQL of a table. Its file ends with an {@code ORDER BY} line that names only output columns
 * and leaves no ties, so that a filter and a limit can be put around it and give the same rows.
 */
record Query(String body, String order) {
  private static final String ORDER_BY = "\nORDER BY ";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$([a-z]+)");

  static Query read(String name) {
    String sql = Resources.text(name + ".sql").strip();
    int split = sql.lastIndexOf(ORDER_BY);
    return new Query(sql.substring(0, split), sql.substring(split + ORDER_BY.length()));
  }

  /** Puts this query and the given values in a template's {@code $placeholders}. */
  String within(String template, Map<String, Object> values) {
    return PLACEHOLDER
        .matcher(Resources.text(template))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group(1)) {
                      case "body" -> body;
                      case "order" -> order;
                      default -> String.valueOf(values.get(found.group(1)));
                    }));
  }
}
