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
  private static final Pattern OTHER_QUERY = Pattern.compile("\\$([a-z]+/[a-z_]+)");

  /** The text of a SQL file, in which {@code $folder/name} stands for the body of that query. */
  static String text(String name) {
    return OTHER_QUERY
        .matcher(Resources.text(name + ".sql"))
        .replaceAll(other -> Matcher.quoteReplacement(read(other.group(1)).body()));
  }

  static Query read(String name) {
    String sql = text(name).strip();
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
                      case "leading" -> order.substring(0, order.indexOf(" DESC"));
                      default -> String.valueOf(values.get(found.group(1)));
                    }));
  }
}
