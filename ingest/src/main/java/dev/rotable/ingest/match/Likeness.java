package dev.rotable.ingest.match;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** How a written part number compares with a proper one, closest first. */
enum Likeness {
  /** The same, but for a label or the kind of separator. */
  SAME,
  /** The same, once separators, look-alike characters and leading zeros are set aside. */
  EQUIVALENT,
  /** One slip in the stem, of a kind by which real numbers seldom differ. */
  SLIP,
  /** One digit of the stem for another. */
  OTHER_DIGIT,
  /** A change at the end of the stem, which is how a maker's consecutive numbers differ. */
  NEXT_NUMBER,
  /** A different dash number, or separators in different places: often a different part. */
  SIBLING,
  /** Two slips. */
  FAINT,
  UNLIKE;

  private static final CharMatcher ZERO = CharMatcher.is('0');
  private static final int SHORTEST_STEM = 3;
  private static final int SHORTEST_WITH_SLIP = 5;
  private static final int SHORTEST_WITH_TWO_SLIPS = 6;

  /** The closest that the written number comes to any of the proper ones. */
  static Likeness of(String written, Collection<String> proper) {
    if (proper.contains(written)) {
      return SAME;
    }
    List<Shape> readings = Shape.readingsOf(written);
    Likeness best = UNLIKE;
    for (String number : proper) {
      for (Shape shape : Shape.readingsOf(number)) {
        best = best.or(of(readings, shape));
      }
    }
    return best;
  }

  static Likeness of(List<Shape> readings, Shape proper) {
    Likeness best = UNLIKE;
    for (Shape written : readings) {
      best = best.or(between(written, proper));
    }
    return best;
  }

  /** Whether no more than a label, separators or leading zeros tell two numbers apart. */
  static boolean haveSameCharacters(String written, String proper) {
    String meant = ZERO.trimLeadingFrom(characters(Shape.of(Shape.bare(proper))));
    return Shape.readingsOf(written).stream()
        .anyMatch(reading -> ZERO.trimLeadingFrom(characters(reading)).equals(meant));
  }

  boolean isWithin(Likeness limit) {
    return compareTo(limit) <= 0;
  }

  private Likeness or(Likeness other) {
    return isWithin(other) ? this : other;
  }

  private static Likeness between(Shape written, Shape proper) {
    String typed = written.skeleton();
    String meant = proper.skeleton();
    if (typed.isEmpty() || meant.isEmpty()) {
      return UNLIKE;
    }
    if (typed.equals(meant)) {
      return bySeparators(written, proper);
    }
    if (Slips.within(1, typed, meant)) {
      return bySlip(written, proper);
    }
    if (haveOneStem(written, proper)) {
      return SIBLING;
    }
    return meant.length() >= SHORTEST_WITH_TWO_SLIPS && Slips.within(2, typed, meant)
        ? FAINT
        : UNLIKE;
  }

  private static boolean haveOneStem(Shape written, Shape proper) {
    String typed = written.skeleton();
    String meant = proper.skeleton();
    if (!typed.regionMatches(0, meant, 0, SHORTEST_STEM)) {
      return false;
    }
    int stem = meant.length() - proper.dashLength();
    return stem >= SHORTEST_STEM
        && typed.regionMatches(0, meant, 0, stem)
        && (typed.length() == stem || typed.length() - written.dashLength() == stem);
  }

  /**
   * Separators may be lost or added, but not moved, and a decimal point goes only with the rest.
   */
  private static Likeness bySeparators(Shape written, Shape proper) {
    long lost = proper.cuts() & ~written.cuts();
    long added = written.cuts() & ~proper.cuts();
    if ((lost != 0 && added != 0)
        || ((lost & proper.points()) != 0 && written.hasSeparator())
        || ((added & written.points()) != 0 && proper.hasSeparator())) {
      return SIBLING;
    }
    return lost == 0 && added == 0 && characters(written).equals(characters(proper))
        ? SAME
        : EQUIVALENT;
  }

  private static Likeness bySlip(Shape written, Shape proper) {
    String typed = written.skeleton();
    String meant = proper.skeleton();
    int dash = proper.dashLength();
    int stemEnd = meant.length() - dash;
    if (meant.length() < SHORTEST_WITH_SLIP || !typed.endsWith(meant.substring(stemEnd))) {
      return SIBLING;
    }
    long dashPlaces = (2L << Math.min(dash, Long.SIZE - 2)) - 1;
    if (written.hasSeparator() && ((written.cuts() ^ proper.cuts()) & dashPlaces) != 0) {
      return SIBLING;
    }
    int at = Arrays.mismatch(typed.toCharArray(), meant.toCharArray());
    if (typed.length() > meant.length() && at >= stemEnd) {
      // The stem is whole, and what follows it may as well begin a longer dash number.
      boolean inStem =
          dash == 0
              ? written.dashLength() == 0 && typed.endsWith(meant.substring(stemEnd - 1).repeat(2))
              : written.hasSeparator() && written.dashLength() == dash;
      return inStem ? SLIP : SIBLING;
    }
    if (typed.length() != meant.length()) {
      return dash == 0 && at == typed.length() ? NEXT_NUMBER : SLIP;
    }
    if (!Shape.isDigit(typed.charAt(at)) || !Shape.isDigit(meant.charAt(at))) {
      return SLIP;
    }
    if (at >= stemEnd - 2) {
      // A number written without a dash keeps its dash number in its last digit.
      return at == meant.length() - 1 ? SIBLING : NEXT_NUMBER;
    }
    return typed.charAt(at + 1) == meant.charAt(at + 1) ? OTHER_DIGIT : SLIP;
  }

  private static String characters(Shape shape) {
    StringBuilder kept = new StringBuilder();
    shape.text().chars().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
    return kept.toString();
  }
}
