package dev.rotable.ingest.cleanse.internal;

import java.util.Map;
import java.util.regex.Pattern;

/** What is left of a name when the ways of writing it are set aside. */
public final class Spellings {
  private static final Pattern N_NUMBER = Pattern.compile("N[1-9](?=.{2,4}$)\\d*[A-Z]{0,2}");

  private static final Map<String, String> SIDES =
      Map.of(
          "LH",
          "L",
          "LEFT",
          "L",
          "LEFTHAND",
          "L",
          "PORT",
          "L",
          "RH",
          "R",
          "RIGHT",
          "R",
          "RIGHTHAND",
          "R",
          "STARBOARD",
          "R");

  private Spellings() {}

  /** Equal for two values of a column that are one value, written in two ways. */
  public static Object comparable(String column, Object value) {
    if (!(value instanceof String text)) {
      return value;
    }
    return switch (column) {
      case "aircraft" -> plain(text);
      case "part_number" -> part(text);
      case "serial_number", "installed_serial_number" -> unpadded(text);
      case "position" -> SIDES.getOrDefault(plain(text), unpadded(text));
      case "jcn", "line", "mcn", "flight_id", "document_number" -> number(text);
      default -> text;
    };
  }

  /** A part number without its separators or, if it is all digits, its leading zeros. */
  public static String part(String partNumber) {
    return number(plain(partNumber));
  }

  /** A number without the zeros that a spreadsheet takes from its front. Other text stays. */
  public static String number(String text) {
    return text.startsWith("0") && text.chars().allMatch(Character::isDigit)
        ? unpadded(text)
        : text;
  }

  /**
   * Its letters and digits: ZZ-TAA and ZZ TAA give ZZTAA. A break between two digits stays, as one
   * hyphen, since 1-23 is not 12-3.
   */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder(name.length());
    boolean isAfterBreak = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (isBreak(c)) {
        isAfterBreak = true;
      } else {
        if (isAfterBreak && Character.isDigit(c) && endsInDigit(plain)) {
          plain.append('-');
        }
        plain.append(c);
        isAfterBreak = false;
      }
    }
    return plain.length() == 0 ? name : plain.toString();
  }

  /**
   * The same, without zeros in front of a number: EX-007 gives EX7. The N of a registration in the
   * United States goes too, since the FAA's own files leave it out.
   */
  public static String unpadded(String name) {
    String plain = plain(name);
    if (plain.startsWith("N") && N_NUMBER.matcher(plain).matches()) {
      return plain.substring(1);
    }
    StringBuilder unpadded = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      boolean pads =
          plain.charAt(i) == '0'
              && !endsInDigit(unpadded)
              && i + 1 < plain.length()
              && Character.isDigit(plain.charAt(i + 1));
      if (!pads) {
        unpadded.append(plain.charAt(i));
      }
    }
    return unpadded.toString();
  }

  private static boolean isBreak(char c) {
    return " -_./#".indexOf(c) >= 0 || Character.getType(c) == Character.DASH_PUNCTUATION;
  }

  private static boolean endsInDigit(StringBuilder text) {
    return text.length() > 0 && Character.isDigit(text.charAt(text.length() - 1));
  }
}
