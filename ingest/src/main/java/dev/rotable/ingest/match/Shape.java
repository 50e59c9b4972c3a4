package dev.rotable.ingest.match;

import dev.rotable.schemas.id.PartNumber;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A part number taken apart for comparison. Places count from the end of the skeleton, so that
 * damage further left does not move them.
 *
 * @param skeleton its letters and digits, with look-alikes as digits and no leading zeros
 * @param cuts a bit for each place where a separator stands between two digits of the skeleton
 * @param points those cuts that are decimal points
 */
record Shape(String text, String skeleton, long cuts, long points, boolean hasSeparator) {
  private static final String LOOK_ALIKES = "OILSBZ";
  private static final String LOOKED_LIKE = "011582";
  private static final int SHORTEST_STEM = 4;

  private static final String LABEL =
      "(?:MF[GR]\\.? ?)?(?:P[/.\\\\ -]?N|PART ?(?:NUMBER|NUM|NBR|NO|#))";
  private static final Pattern CLEAR_PREFIX =
      Pattern.compile("(?:P/N|#|(?:" + LABEL + "|PART|NO|REF)(?=[ :#=.]))[ :#=.-]*+(?=.*\\d)");
  private static final Pattern POSSIBLE_PREFIX = Pattern.compile(LABEL + "[ :#=._-]*+(?=.*\\d)");
  private static final Pattern ZERO_FRACTION = Pattern.compile("\\d{3,}[.,]0");

  /** The stem of a standard part (MS21907W4), or of a drawing with a group number (6039T58G01). */
  private static final Pattern STEM =
      Pattern.compile("[A-Z]{1,4}\\d{3,}+(?=.)|[A-Z0-9]{3,}\\d(?=[A-Z]{1,2}\\d{0,2}$)");

  private static final Pattern STANDARD = Pattern.compile("(?:MS|NASM?|AN|AS|M)\\d.*");

  static Shape of(String text) {
    StringBuilder skeleton = new StringBuilder(text.length());
    long cuts = 0;
    long points = 0;
    boolean hasSeparator = false;
    char separator = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isLetterOrDigit(c)) {
        separator = c;
        continue;
      }
      int lookAlike = LOOK_ALIKES.indexOf(c);
      char folded = lookAlike < 0 ? c : LOOKED_LIKE.charAt(lookAlike);
      if (separator != 0 && !skeleton.isEmpty()) {
        hasSeparator = true;
        if (isDigit(folded) && isDigit(skeleton.charAt(skeleton.length() - 1))) {
          cuts |= 1;
          points |= separator == '.' ? 1 : 0;
        }
      }
      separator = 0;
      if (folded != '0' || !skeleton.isEmpty()) {
        skeleton.append(folded);
        cuts <<= 1;
        points <<= 1;
      }
    }
    return new Shape(text, skeleton.toString(), cuts, points, hasSeparator);
  }

  /** The text as it is, and without what may be a label: some real numbers do begin with PN. */
  static List<Shape> readingsOf(String text) {
    String bare = bare(text);
    String barer = without(POSSIBLE_PREFIX, bare);
    if (barer.equals(text)) {
      return List.of(of(text));
    }
    return Stream.of(text, bare, barer).distinct().map(Shape::of).toList();
  }

  /** Without a label such as "P/N ", or the ".0" that a data frame puts after a number. */
  static String bare(String text) {
    return text.endsWith("0") && ZERO_FRACTION.matcher(text).matches()
        ? text.substring(0, text.length() - 2)
        : without(CLEAR_PREFIX, text);
  }

  /** False for words such as UNKNOWN and for what a spreadsheet has rewritten. */
  static boolean identifies(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
        return !isDamaged(text);
      }
    }
    return false;
  }

  static boolean isDamaged(String text) {
    return PartNumber.isDamaged(bare(text));
  }

  /** Whether it is a number of a military or industry standard, which many firms make. */
  boolean isStandard() {
    return STANDARD.matcher(text).matches();
  }

  /** How many characters of the skeleton are its dash number: all that follows the stem. */
  int dashLength() {
    int stemEnd = text.length();
    int seen = 0;
    boolean seenDigit = false;
    for (int i = 0; i < text.length() && stemEnd == text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        seen++;
        seenDigit |= isDigit(text.charAt(i));
      } else if ((seen >= SHORTEST_STEM && seenDigit) || (seen > 0 && isShortLastSegment(i + 1))) {
        stemEnd = i;
      }
    }
    Matcher stem = STEM.matcher(text);
    if (stem.lookingAt()) {
      stemEnd = Math.min(stemEnd, stem.end());
    }
    long dash = text.substring(stemEnd).chars().filter(Character::isLetterOrDigit).count();
    return (int) Math.min(dash, skeleton.length());
  }

  private boolean isShortLastSegment(int from) {
    return text.length() - from <= SHORTEST_STEM
        && text.substring(from).chars().allMatch(Character::isLetterOrDigit);
  }

  private static String without(Pattern prefix, String text) {
    if (text.isEmpty() || "PMNR#".indexOf(text.charAt(0)) < 0) {
      return text;
    }
    Matcher found = prefix.matcher(text);
    return found.lookingAt() ? text.substring(found.end()) : text;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
