package dev.rotable.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values as text, the same in every locale. */
public final class Cells {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");
  private static final MathContext FIVE_DIGITS = new MathContext(5);

  private Cells() {}

  /** Text that cannot move the cursor or break the line of a terminal. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** Null, which prints as a blank, for a number that is not finite. */
  public static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }

  public static @Nullable Double known(OptionalDouble value) {
    return known(value.orElse(Double.NaN));
  }

  static boolean isZero(@Nullable Object value) {
    return value instanceof Number number && number.doubleValue() == 0;
  }

  /** For programs: every digit, and no separators. */
  static String exact(Object value) {
    if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).toPlainString();
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** For people: fractions are cut to five significant digits. */
  static String readable(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      if (number != 0 && Math.abs(number) < 1e-7) {
        return String.format(Locale.ROOT, "%.2e", number);
      }
      return Math.abs(number) >= 10_000
          ? String.format(Locale.ROOT, "%,.0f", number)
          : BigDecimal.valueOf(number).round(FIVE_DIGITS).stripTrailingZeros().toPlainString();
    }
    return value == null ? "" : oneLine(exact(value));
  }
}
