package dev.rotable.cli.output;

import java.math.BigDecimal;
import java.util.Locale;

/** Names and numbers as messages and tables spell them, the same in every locale. */
public final class Words {
  private Words() {}

  /** As in "1 part" and "1,200 parts". The noun's plural must end in s. */
  public static String counted(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Without an exponent or trailing zeros. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Whether two names differ in nothing but case, spaces and punctuation. */
  public static boolean areAlike(String one, String other) {
    return letters(one).equalsIgnoreCase(letters(other));
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
