package dev.rotable.schemas.id;

import static dev.rotable.schemas.id.Characters.areAlphanumeric;
import static dev.rotable.schemas.id.Characters.areDigits;
import static dev.rotable.schemas.id.Characters.digitCount;
import static dev.rotable.schemas.id.Characters.isDigit;
import static dev.rotable.schemas.id.Characters.isLetter;

import java.util.Optional;
import java.util.regex.Pattern;

/** National item identification numbers: the last nine characters of a stock number. */
public final class Niin {
  private static final int LENGTH = 9;
  private static final int SUPPLY_CLASS = 4;
  private static final int SMIC = 2;

  private static final Pattern GROUPS = Pattern.compile("\\w{1,2}[- ]\\w{3}[- ]?\\w{4}");
  private static final Pattern LOCAL = Pattern.compile("\\d{4}-(?=.*[A-Z])\\w{2}-\\w{3}-\\w{1,4}");

  private Niin() {}

  /**
   * The NIIN in upper-case text: a NIIN, perhaps without its leading zeros, or a stock number with
   * or without dashes, cognizance code, material control code and SMIC. Local numbers keep their
   * letters.
   */
  public static Optional<String> parse(String text) {
    String compact = Characters.without("- ", text);
    if (!areAlphanumeric(compact) || !isGroupedAsNiin(text, compact)) {
      return Optional.empty();
    }
    String niin =
        compact.length() <= LENGTH && areDigits(compact)
            ? Characters.zeroPadded(compact, LENGTH)
            : withoutSupplyClass(withoutCognizance(compact));
    return isNiin(niin) ? Optional.of(niin) : Optional.empty();
  }

  /** Keeps a part number in the wrong column, such as 854100-5, from passing for a NIIN. */
  private static boolean isGroupedAsNiin(String text, String compact) {
    return compact.length() > LENGTH
        || compact.length() == text.length()
        || GROUPS.matcher(text).matches();
  }

  /** Whether the text is a stock number with letters, whole or not, such as 4240-00-BAT-ON. */
  public static boolean isLocalStockNumber(String text) {
    return LOCAL.matcher(text).matches();
  }

  private static String withoutCognizance(String stock) {
    if (stock.length() <= LENGTH || !isDigit(stock.charAt(0)) || !isLetter(stock.charAt(1))) {
      return stock;
    }
    boolean materialControlCode = stock.length() % 2 == 0 && isLetter(stock.charAt(2));
    return stock.substring(materialControlCode ? 3 : 2);
  }

  private static String withoutSupplyClass(String stock) {
    int end = SUPPLY_CLASS + LENGTH;
    boolean whole =
        stock.length() == end || (stock.length() == end + SMIC && !areDigits(stock.substring(end)));
    return whole && areDigits(stock.substring(0, SUPPLY_CLASS))
        ? stock.substring(SUPPLY_CLASS, end)
        : stock;
  }

  /** Nine letters are a word, unless they start as Navy (LL) or disposal (DS) local numbers do. */
  private static boolean isNiin(String niin) {
    return niin.length() == LENGTH
        && !niin.equals("000000000")
        && (digitCount(niin) > 0 || niin.startsWith("LL") || niin.startsWith("DS"));
  }
}
