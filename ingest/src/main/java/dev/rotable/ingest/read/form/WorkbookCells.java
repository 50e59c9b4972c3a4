package dev.rotable.ingest.read.form;

import dev.rotable.ingest.cleanse.value.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a workbook's cells as their user sees them. A date, 1:30 and 00123 are all stored as plain
 * numbers, and only the cell's format tells them apart.
 */
final class WorkbookCells {
  /** A spreadsheet keeps 15 digits: any more are noise, or were lost when the number was typed. */
  private static final MathContext KEPT_DIGITS = new MathContext(15);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|;.*");
  private static final Pattern DIGIT_MASK = Pattern.compile("0[0-]*0");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final double FIRST_DATE = 10_000;
  private static final double LAST_DATE = 2_958_465;
  private static final long MILLIS_PER_DAY = 86_400_000;

  private final LocalDateTime dayZero;
  private final Map<Integer, Format> formats = new HashMap<>();

  private enum Shown {
    NUMBER,
    DATE,
    ELAPSED,
    MASKED
  }

  private record Format(Shown shown, String mask) {}

  WorkbookCells(boolean countsFrom1904) {
    dayZero =
        countsFrom1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  Cell of(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
      return of(number, id, cell::getDataFormatString);
    }
    if (value != null) {
      return Cell.of(unescaped(value.toString()));
    }
    if (cell.getRawValue() == null && cell.getFormula() != null) {
      return Cell.of("#UNCALCULATED!");
    }
    return cell.getRawValue() == null ? Cell.EMPTY : Cell.of(cell.getRawValue());
  }

  Cell of(BigDecimal number, int formatId, Supplier<@Nullable String> formatCode) {
    return number(number, formats.computeIfAbsent(formatId, id -> format(id, formatCode.get())));
  }

  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static Format format(int id, @Nullable String code) {
    String text = code == null ? "" : code.toLowerCase(Locale.ROOT);
    String mask = text.replace("\\", "").replace("\"", "");
    if (DIGIT_MASK.matcher(mask).matches()) {
      return new Format(Shown.MASKED, mask);
    }
    String symbols = LITERALS.matcher(text).replaceAll("");
    boolean localDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    if (localDate || symbols.contains("y") || symbols.contains("d") || symbols.contains("mmm")) {
      return new Format(Shown.DATE, "");
    }
    return new Format(
        symbols.contains("h") || symbols.contains("s") ? Shown.ELAPSED : Shown.NUMBER, "");
  }

  private Cell number(BigDecimal number, Format format) {
    double days = number.doubleValue();
    boolean isTime = format.shown() == Shown.DATE || format.shown() == Shown.ELAPSED;
    if (isTime && days >= 0 && days <= LAST_DATE) {
      return Cell.of(
          format.shown() == Shown.DATE || days >= FIRST_DATE ? date(days) : elapsed(days));
    }
    BigDecimal kept = number.round(KEPT_DIGITS).stripTrailingZeros();
    int wholeDigits = kept.precision() - kept.scale();
    if (Math.abs(wholeDigits) > KEPT_DIGITS.getPrecision()) {
      return Cell.number(String.format(Locale.ROOT, "%.5E", days));
    }
    String digits = kept.toPlainString();
    return format.shown() == Shown.MASKED && kept.signum() >= 0 && kept.scale() <= 0
        ? Cell.of(masked(digits, format.mask()))
        : Cell.number(digits);
  }

  private String date(double days) {
    LocalDateTime time = dayZero.plus(Math.round(days * MILLIS_PER_DAY), ChronoUnit.MILLIS);
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
  }

  private static String elapsed(double days) {
    long seconds = Math.round(days * 86_400);
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** Fills a mask such as 00-000-0000 from the right. */
  private static String masked(String digits, String mask) {
    char[] filled = mask.toCharArray();
    int left = digits.length();
    for (int i = filled.length - 1; i >= 0 && left > 0; i--) {
      if (filled[i] == '0') {
        filled[i] = digits.charAt(--left);
      }
    }
    return digits.substring(0, left) + new String(filled);
  }
}
