package dev.rotable.ingest.cleanse.internal;

import java.util.regex.Pattern;

/** What is left of a name when the ways of writing it are set aside. */
public final class Spellings {
  private static final Pattern N_NUMBER = Pattern.compile("N[1-9](?=.{2,4}$)\\d*[A-Z]{0,2}");

  private Spellings() {}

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
