package dev.rotable.ingest.cleanse.value;

import java.text.Normalizer;
import java.util.Locale;

/** Undoes what word processors, web pages and spreadsheets do to plain characters. */
public final class Spelling {
  private static final char MINUS_SIGN = 0x2212;

  private Spelling() {}

  /** Plain upper-case text, without the apostrophe that marks a spreadsheet cell as text. */
  public static String identifier(String text) {
    String plain = plain(text);
    int start = 0;
    while (start < plain.length() && (plain.charAt(start) == '\'' || plain.charAt(start) == ' ')) {
      start++;
    }
    int end = plain.length();
    if (start > 0 && end > start && plain.charAt(end - 1) == '\'') {
      end--;
    }
    return plain.substring(start, end).stripTrailing().toUpperCase(Locale.ROOT);
  }

  /** The text with single spaces, ASCII dashes and digits, and no invisible characters. */
  static String plain(String text) {
    if (isPlain(text)) {
      return text;
    }
    var plain = new StringBuilder(text.length());
    String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      int type = Character.getType(c);
      if (type == Character.DASH_PUNCTUATION || c == MINUS_SIGN) {
        plain.append('-');
      } else if (!isBlank(c)) {
        plain.append(c);
      } else if (type != Character.FORMAT
          && !plain.isEmpty()
          && plain.charAt(plain.length() - 1) != ' ') {
        plain.append(' ');
      }
    }
    return plain.toString().stripTrailing();
  }

  /** The digits of a whole number that a data frame wrote as 70.0; any other text unchanged. */
  public static String withoutZeroFraction(String text) {
    int mark = text.length() - 1;
    while (mark > 0 && text.charAt(mark) == '0') {
      mark--;
    }
    boolean zeroFraction =
        mark > 0
            && mark < text.length() - 1
            && mark >= text.length() - 3
            && (text.charAt(mark) == '.' || text.charAt(mark) == ',')
            && areDigits(text, 0, mark);
    return zeroFraction ? text.substring(0, mark) : text;
  }

  /** The digits of a whole number that was formatted as 161,850 or 70.0; other text unchanged. */
  public static String withoutNumberFormat(String text) {
    String whole = withoutZeroFraction(text);
    if (whole.length() < 5 || isDigit(whole.charAt(whole.length() - 4))) {
      return whole;
    }
    String digits = ungrouped(whole, ",. ");
    return areDigits(digits, 0, digits.length()) ? digits : text;
  }

  /** The text without its thousands separators, or as it is if they are misplaced. */
  static String ungrouped(String whole, String separators) {
    if (whole.length() < 5 || whole.length() % 4 == 0 || whole.charAt(0) == '0') {
      return whole;
    }
    char separator = whole.charAt(whole.length() - 4);
    if (separators.indexOf(separator) < 0) {
      return whole;
    }
    for (int i = 0; i < whole.length(); i++) {
      if ((whole.charAt(i) == separator) != ((whole.length() - i) % 4 == 0)) {
        return whole;
      }
    }
    return whole.replace(String.valueOf(separator), "");
  }

  /** Whether the range is not empty and holds only ASCII digits. */
  public static boolean areDigits(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return start < end;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isBlank(char c) {
    return c <= ' '
        || (c >= 0x7F
            && (Character.isSpaceChar(c)
                || Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT));
  }

  private static boolean isPlain(String text) {
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ';
  }
}
