package dev.rotable.synthetic;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ways in which people and spreadsheets damage a part number, with their relative weights. */
enum Misspelling {
  LOST_SEPARATORS(22),
  OTHER_SEPARATOR(9),
  EXTRA_SEPARATOR(5),
  PREFIX(10),
  LOOK_ALIKE(16),
  LOST_ZEROS(5),
  DROPPED_CHARACTER(9),
  SWAPPED_CHARACTERS(9),
  NEIGHBOURING_KEY(9),
  DOUBLED_CHARACTER(4),
  LOST_DASH_NUMBER(2),
  SPREADSHEET_NUMBER(20);

  private static final Pattern SEPARATOR = Pattern.compile("[-/. ]");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<=^|-)0+(?=\\d)");
  private static final Pattern LONG_NUMBER = Pattern.compile("[1-9]\\d{11,17}");
  private static final String KEYBOARD = "1234567890 QWERTYUIOP ASDFGHJKL ZXCVBNM";
  private static final String MEANT = "0O1I5S8B2Z";
  private static final String SEEN = "O0I1S5B8Z2";

  private final int weight;

  Misspelling(int weight) {
    this.weight = weight;
  }

  static Supplier<Misspelling> drawnBy(Chance chance) {
    return chance.weighted(List.of(values()), kind -> kind.weight);
  }

  /** The number unchanged where this kind of damage cannot befall it. */
  String apply(String number, Chance chance) {
    int at = chance.below(number.length());
    String before = number.substring(0, at);
    char here = number.charAt(at);
    String after = number.substring(at + 1);
    return switch (this) {
      case LOST_SEPARATORS -> SEPARATOR.matcher(number).replaceAll("");
      case OTHER_SEPARATOR -> number.replace('-', chance.among("  /._"));
      case EXTRA_SEPARATOR -> at == 0 ? number : before + chance.among("- ") + here + after;
      case PREFIX -> chance.among(List.of("P/N ", "P/N", "PN ", "PN:", "P/N: ", "#")) + number;
      case LOOK_ALIKE -> lookAlike(number, chance);
      case LOST_ZEROS -> LEADING_ZEROS.matcher(number).replaceAll("");
      case DROPPED_CHARACTER -> before + after;
      case SWAPPED_CHARACTERS ->
          after.isEmpty() ? number : before + after.charAt(0) + here + after.substring(1);
      case NEIGHBOURING_KEY -> before + neighbour(here, chance) + after;
      case DOUBLED_CHARACTER -> before + here + here + after;
      case LOST_DASH_NUMBER ->
          number.lastIndexOf('-') > 0 ? number.substring(0, number.lastIndexOf('-')) : number;
      case SPREADSHEET_NUMBER ->
          LONG_NUMBER.matcher(number).matches()
              ? String.format(Locale.ROOT, "%.5E", Double.parseDouble(number))
              : number;
    };
  }

  private static String lookAlike(String number, Chance chance) {
    List<Integer> places =
        IntStream.range(0, number.length())
            .filter(i -> MEANT.indexOf(number.charAt(i)) >= 0)
            .boxed()
            .toList();
    if (places.isEmpty()) {
      return number;
    }
    int at = chance.among(places);
    char seen = SEEN.charAt(MEANT.indexOf(number.charAt(at)));
    return number.substring(0, at) + seen + number.substring(at + 1);
  }

  private static char neighbour(char key, Chance chance) {
    int at = key == ' ' ? -1 : KEYBOARD.indexOf(key);
    int next = at + (chance.of(0.5) ? 1 : -1);
    boolean exists = at >= 0 && next >= 0 && next < KEYBOARD.length();
    return exists && KEYBOARD.charAt(next) != ' ' ? KEYBOARD.charAt(next) : key;
  }
}
