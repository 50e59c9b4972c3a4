package dev.rotable.ingest.cleanse.value;

/** A cursor over upper-case text that steps by numbers, words and marks, passing over spaces. */
final class Scanner {
  private final String text;
  private int position;

  Scanner(String text) {
    this.text = text;
  }

  int position() {
    return position;
  }

  void rewind(int earlier) {
    position = earlier;
  }

  boolean atEnd() {
    skipSpaces();
    return position == text.length();
  }

  /** The length of the run of digits ahead. */
  int digits() {
    skipSpaces();
    int end = position;
    while (end < text.length() && Spelling.isDigit(text.charAt(end))) {
      end++;
    }
    return end - position;
  }

  /** Takes the run of digits ahead if its length is in range; otherwise gives -1. */
  long number(int minDigits, int maxDigits) {
    int digits = digits();
    return digits < minDigits || digits > maxDigits ? -1 : take(digits);
  }

  /** Takes so many of the digits ahead, which the caller has counted. */
  long take(int digits) {
    long value = 0;
    for (int i = 0; i < digits; i++) {
      value = value * 10 + (text.charAt(position++) - '0');
    }
    return value;
  }

  /** Takes the digits after a decimal mark. */
  double fraction() {
    double fraction = 0;
    double scale = 1;
    for (int left = digits(); left > 0; left--) {
      scale /= 10;
      fraction += scale * (double) take(1);
    }
    return fraction;
  }

  /** The run of letters ahead, which is not taken. */
  String word() {
    skipSpaces();
    int end = position;
    while (end < text.length() && text.charAt(end) >= 'A' && text.charAt(end) <= 'Z') {
      end++;
    }
    return text.substring(position, end);
  }

  boolean skipWord(String... choices) {
    String word = word();
    for (String choice : choices) {
      if (choice.equals(word)) {
        position += word.length();
        return true;
      }
    }
    return false;
  }

  boolean skip(char mark) {
    if (atEnd() || text.charAt(position) != mark) {
      return false;
    }
    position++;
    return true;
  }

  /** Takes one of the marks and returns it, or returns a space. */
  char skipAny(String marks) {
    return !atEnd() && marks.indexOf(text.charAt(position)) >= 0 ? text.charAt(position++) : ' ';
  }

  private void skipSpaces() {
    while (position < text.length() && text.charAt(position) == ' ') {
      position++;
    }
  }
}
