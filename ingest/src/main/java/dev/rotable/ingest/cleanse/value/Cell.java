package dev.rotable.ingest.cleanse.value;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Set;

/**
 * One value of a row.
 *
 * @param isNumber whether the file stores it as a number, so that its point is a decimal point
 */
public record Cell(String text, boolean isNumber) {
  public static final Cell EMPTY = new Cell("", false);

  private static final int LONGEST_PLACEHOLDER = 7;
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "-", "--", "---", ".", "?", "N/A", "N.A.", "NA", "#N/A", "<NA>", "NAT", "NULL", "(NULL)",
          "\\N", "NONE", "UNK", "UNKNOWN", "TBD", "(BLANK)");
  private static final String INITIALS =
      PLACEHOLDERS.stream().map(word -> word.substring(0, 1)).distinct().collect(joining());

  /** Text without the white space, or the {@code ="..."} that guards its zeros, around it. */
  public static Cell of(String text) {
    String trimmed = trim(text);
    if (trimmed.length() >= 3 && trimmed.startsWith("=\"") && trimmed.endsWith("\"")) {
      trimmed = trim(trimmed.substring(2, trimmed.length() - 1));
    }
    return trimmed.isEmpty() ? EMPTY : new Cell(trimmed, false);
  }

  public static Cell number(String digits) {
    return new Cell(digits, true);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Whether the cell is empty or holds a word for "no value", such as N/A. */
  public boolean isAbsent() {
    if (text.isEmpty()) {
      return true;
    }
    char first = text.charAt(0);
    return text.length() <= LONGEST_PLACEHOLDER
        && (first > '~' || INITIALS.indexOf(Character.toUpperCase(first)) >= 0)
        && PLACEHOLDERS.contains(Spelling.plain(text).toUpperCase(Locale.ROOT));
  }

  /** The text in quotes for a message, cut short if it is long. */
  public String quoted() {
    String line = text.replace('\n', ' ');
    return '"' + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + '"';
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Spelling.isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && Spelling.isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
