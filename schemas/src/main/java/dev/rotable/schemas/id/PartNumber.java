package dev.rotable.schemas.id;

import java.util.regex.Pattern;

/** Manufacturers' part numbers, in which every character and separator can matter. */
public final class PartNumber {
  private static final String MONTH = "(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)";
  private static final String DAY = "(0?[1-9]|[12]\\d|3[01])";
  private static final String MONTH_NUMBER = "(0?[1-9]|1[0-2])";
  private static final String TIME = "[ T]\\d{1,2}:\\d\\d(:\\d\\d)?( [AP]M)?";

  private static final Pattern DAMAGED =
      Pattern.compile(
          String.join(
              "|",
              "\\d([.,]\\d+)?E\\+\\d{1,3}",
              "\\d[.,]\\d+E-\\d{2,3}",
              DAY + "-" + MONTH + "(-\\d\\d|-\\d{4})?",
              MONTH + "-\\d\\d",
              MONTH_NUMBER + "/" + DAY + "/(\\d\\d|(19|[2-9]\\d)\\d\\d)(" + TIME + ")?",
              DAY + "/" + MONTH_NUMBER + "/(\\d\\d|(19|[2-9]\\d)\\d\\d)(" + TIME + ")?",
              DAY + "\\." + MONTH_NUMBER + "\\.(19|20)\\d\\d(" + TIME + ")?",
              "\\d{4}-\\d\\d-\\d\\d" + TIME),
          Pattern.CASE_INSENSITIVE);

  private PartNumber() {}

  /**
   * Whether a spreadsheet has rewritten the number as a rounded number ({@code 9.55167E+12}) or a
   * date ({@code 5-JAN}, {@code 1/5/2024}), so that the original is lost.
   *
   * <p>Only forms that spreadsheets write count. {@code 2E624}, {@code 10-12-24} and {@code
   * 2001-01-05} are how real part numbers look, and are not damaged.
   */
  public static boolean isDamaged(String partNumber) {
    return couldBeDamaged(partNumber) && DAMAGED.matcher(partNumber).matches();
  }

  /** Spares nearly every sound number the pattern. */
  private static boolean couldBeDamaged(String text) {
    if (text.length() < 4 || text.length() > 24) {
      return false;
    }
    if (text.indexOf('+') >= 0 || text.indexOf(':') >= 0) {
      return true;
    }
    return Characters.isDigit(text.charAt(0))
        ? isSeparator(text.charAt(1)) || isSeparator(text.charAt(2))
        : text.length() == 6 && text.charAt(3) == '-';
  }

  private static boolean isSeparator(char c) {
    return c == '-' || c == '/' || c == '.' || c == ',';
  }
}
