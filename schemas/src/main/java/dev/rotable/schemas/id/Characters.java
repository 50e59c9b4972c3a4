package dev.rotable.schemas.id;

/** Tests on the ASCII letters and digits that identifiers are made of. */
final class Characters {
  private Characters() {}

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return c >= 'A' && c <= 'Z';
  }

  static int digitCount(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += isDigit(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  static boolean areDigits(String text) {
    return !text.isEmpty() && digitCount(text) == text.length();
  }

  static boolean areAlphanumeric(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i)) && !isLetter(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  static String without(String separators, String text) {
    if (areAlphanumeric(text)) {
      return text;
    }
    var kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (separators.indexOf(text.charAt(i)) < 0) {
        kept.append(text.charAt(i));
      }
    }
    return kept.toString();
  }

  static String zeroPadded(String digits, int length) {
    return digits.length() >= length ? digits : "0".repeat(length - digits.length()) + digits;
  }
}
