package dev.rotable.ingest.match;

/** Counts typing slips: a character changed, dropped or added, or two neighbours swapped. */
final class Slips {
  private Slips() {}

  /** Whether {@code most} slips or fewer turn one text into the other. Meant for one or two. */
  static boolean within(int most, String one, String other) {
    return within(most, one, 0, other, 0);
  }

  private static boolean within(int most, String a, int fromA, String b, int fromB) {
    int i = fromA;
    int j = fromB;
    if (Math.abs((a.length() - i) - (b.length() - j)) > most) {
      return false;
    }
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return true;
    }
    if (most == 0) {
      return false;
    }
    boolean swapped =
        i + 1 < a.length()
            && j + 1 < b.length()
            && a.charAt(i) == b.charAt(j + 1)
            && a.charAt(i + 1) == b.charAt(j);
    return within(most - 1, a, i + 1, b, j + 1)
        || within(most - 1, a, i + 1, b, j)
        || within(most - 1, a, i, b, j + 1)
        || (swapped && within(most - 1, a, i + 2, b, j + 2));
  }
}
