package dev.rotable.ingest.cleanse.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A number under each decimal mark, NaN where that mark cannot explain the text: 1,234.50 has only
 * the first reading, 1,5 only the second, and 1,234 has two that differ.
 */
public record WrittenNumber(double withPoint, double withComma) {
  private static final WrittenNumber UNREADABLE = new WrittenNumber(Double.NaN, Double.NaN);
  private static final List<String> DOLLARS = List.of("US$", "U$", "USD", "$");
  private static final List<String> HOURS = List.of("HOURS", "HOUR", "HRS", "HR", "H");
  private static final int MAX_LENGTH = 64;
  private static final int EXACT_DIGITS = 15;

  /** Reads a count or an amount, with any dollar sign and grouping. */
  public static WrittenNumber of(Cell cell) {
    String text = cell.text();
    double plain = plainDecimal(text);
    if (!Double.isNaN(plain) && (cell.isNumber() || text.indexOf('.') < 0)) {
      return new WrittenNumber(plain, plain);
    }
    if (!Double.isNaN(plain) && text.indexOf('.') != text.length() - 4) {
      return new WrittenNumber(plain, Double.NaN);
    }
    if (text.length() > MAX_LENGTH) {
      return UNREADABLE;
    }
    WrittenNumber number = signed(Spelling.identifier(text));
    return cell.isNumber() ? new WrittenNumber(number.withPoint, number.withPoint) : number;
  }

  /** Reads hours, which may also be written 1:30, 1+30, 1h 30m or 1.5 hrs. */
  public static WrittenNumber ofHours(Cell cell) {
    WrittenNumber number = of(cell);
    if (number.isReadable() || cell.text().length() > MAX_LENGTH) {
      return number;
    }
    String text = withoutAffix(Spelling.plain(cell.text()).toUpperCase(Locale.ROOT), HOURS);
    double hours = Elapsed.hours(text);
    return Double.isNaN(hours) ? of(Cell.of(text)) : new WrittenNumber(hours, hours);
  }

  public boolean isReadable() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  public boolean isAmbiguous() {
    return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
  }

  /** The value. The column's notation is asked for only where the text leaves room for doubt. */
  public Parsed<Double> resolve(Supplier<Notation> notation) {
    if (!isReadable()) {
      return Parsed.failed("is not a number");
    }
    if (Double.isNaN(withComma) || withPoint == withComma) {
      return Parsed.of(withPoint);
    }
    DecimalMark mark = notation.get().decimalMark();
    if (Double.isNaN(withPoint)) {
      return mark == DecimalMark.POINT
          ? Parsed.suspect(withComma, "has a decimal comma, unlike the rest of its column")
          : Parsed.of(withComma);
    }
    if (mark == null) {
      return Parsed.failed(
          "could be %s or %s. Set decimal_mark to point or comma in rotable.yaml"
              .formatted(display(withPoint), display(withComma)));
    }
    return Parsed.of(mark == DecimalMark.POINT ? withPoint : withComma);
  }

  private static String display(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Up to 15 digits and a power of ten are both exact, so their quotient is correctly rounded. */
  private static double plainDecimal(String text) {
    long digits = 0;
    double scale = 0;
    if (text.isEmpty() || text.length() > EXACT_DIGITS || text.equals(".")) {
      return Double.NaN;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Spelling.isDigit(c)) {
        digits = digits * 10 + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return scale == 0 ? (double) digits : digits / scale;
  }

  private static WrittenNumber signed(String written) {
    String text = withoutAffix(written, DOLLARS);
    int sign = 1;
    if (text.startsWith("(") && text.endsWith(")")) {
      sign = -1;
      text = text.substring(1, text.length() - 1);
    } else if (text.startsWith("-") || text.startsWith("+")) {
      sign = text.startsWith("-") ? -1 : 1;
      text = text.substring(1);
    } else if (text.endsWith("-")) {
      sign = -1;
      text = text.substring(0, text.length() - 1);
    }
    text = withoutAffix(text.strip(), DOLLARS);
    // Adding zero turns -0.0 into 0.0.
    return new WrittenNumber(
        sign * unsigned(text, '.', ", '’") + 0.0, sign * unsigned(text, ',', ". '’") + 0.0);
  }

  private static String withoutAffix(String text, List<String> affixes) {
    for (String affix : affixes) {
      if (text.startsWith(affix)) {
        return text.substring(affix.length()).strip();
      }
      if (text.endsWith(affix)) {
        return text.substring(0, text.length() - affix.length()).strip();
      }
    }
    return text;
  }

  private static double unsigned(String text, char mark, String grouping) {
    int exponent = text.indexOf('E');
    int end = exponent < 0 ? text.length() : exponent;
    int point = text.indexOf(mark);
    if (point > end || (exponent >= 0 && !isExponent(text, exponent + 1))) {
      return Double.NaN;
    }
    String whole = Spelling.ungrouped(text.substring(0, point < 0 ? end : point), grouping);
    String fraction = point < 0 ? "" : text.substring(point + 1, end);
    String digits = whole + fraction;
    if (!Spelling.areDigits(digits, 0, digits.length())) {
      return Double.NaN;
    }
    double value = Double.parseDouble(whole + "." + fraction + text.substring(end));
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  private static boolean isExponent(String text, int start) {
    boolean signed = text.startsWith("+", start) || text.startsWith("-", start);
    return Spelling.areDigits(text, signed ? start + 1 : start, text.length());
  }
}
