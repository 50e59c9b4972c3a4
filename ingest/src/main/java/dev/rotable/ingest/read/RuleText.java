package dev.rotable.ingest.read;

import static java.util.stream.Collectors.joining;

import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Writes an entry of the setting {@code files} as YAML. */
final class RuleText {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9][\\w./-]*( [\\w./-]+)*");
  private static final Pattern GLOB_SYNTAX = Pattern.compile("[*?\\[\\]{}\\\\]");

  private RuleText() {}

  /** The lines that open an entry. */
  static List<String> opening(String fileName, String sheet) {
    List<String> lines = new ArrayList<>();
    lines.add("  - match: " + scalar(GLOB_SYNTAX.matcher(fileName).replaceAll("\\\\$0")));
    if (!sheet.isEmpty()) {
      lines.add("    sheet: " + scalar(sheet.strip()));
    }
    return lines;
  }

  /** The lines that follow. A value that is to become nothing is left for the user to fill in. */
  static List<String> body(FileRule rule) {
    List<String> lines = new ArrayList<>();
    if (rule.kind() != null) {
      lines.add("    kind: " + rule.kind().label());
    }
    add(lines, "columns", rule.columns(), RuleText::list);
    add(lines, "values", rule.values(), map -> flow(map, to -> to.isEmpty() ? "" : scalar(to)));
    add(lines, "constants", rule.constants(), RuleText::scalar);
    add(lines, "only", rule.only(), RuleText::list);
    add(lines, "units", rule.units(), Unit::label);

    return lines;
  }

  static String fillDown(List<String> headers) {
    return headers.stream().map(RuleText::scalar).collect(joining(", ", "fill_down: [", "]"));
  }

  /** Text as YAML, in quotes unless it is plain words. */
  static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
      return text;
    }
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else {
        quoted.append(isPrintable(c) ? c : String.format(Locale.ROOT, "\\u%04x", (int) c));
      }
    }
    return quoted.append('"').toString();
  }

  /** Whether YAML allows a character within a line. */
  static boolean isPrintable(int c) {
    return !Character.isISOControl(c) && c != 0x2028 && c != 0x2029 && c != 0xFFFE && c != 0xFFFF;
  }

  private static <V> void add(
      List<String> lines, String key, Map<String, V> map, Function<V, String> text) {
    if (!map.isEmpty()) {
      lines.add("    " + key + ": " + flow(map, text));
    }
  }

  private static <V> String flow(Map<String, V> map, Function<V, String> text) {
    return map.entrySet().stream()
        .map(entry -> scalar(entry.getKey()) + ": " + text.apply(entry.getValue()))
        .collect(joining(", ", "{", "}"));
  }

  private static String list(List<String> items) {
    return items.size() == 1
        ? scalar(items.get(0))
        : items.stream().map(RuleText::scalar).collect(joining(", ", "[", "]"));
  }
}
