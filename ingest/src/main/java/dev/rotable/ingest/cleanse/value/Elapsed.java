package dev.rotable.ingest.cleanse.value;

/** Lengths of time in hours and minutes: 1:30, 1:30:00, 1+30, 1H 30M, PT1H30M, 90 MIN. */
final class Elapsed {
  private Elapsed() {}

  /** The hours that upper-case text stands for, or NaN. */
  static double hours(String text) {
    var in = new Scanner(text);
    in.skipWord("PT");
    long first = in.number(1, 6);
    if (first < 0) {
      return Double.NaN;
    }
    long seconds = in.skip(':') || in.skip('+') ? clock(first, in) : withUnits(first, in);
    return seconds >= 0 && in.atEnd() ? seconds / 3600.0 : Double.NaN;
  }

  private static long clock(long hours, Scanner in) {
    long minutes = in.number(2, 2);
    long seconds = in.skip(':') ? in.number(2, 2) : 0;
    return minutes < 0 || minutes > 59 || seconds < 0 || seconds > 59
        ? -1
        : hours * 3600 + minutes * 60 + seconds;
  }

  private static long withUnits(long first, Scanner in) {
    if (in.skipWord("M", "MIN", "MINS", "MINUTES")) {
      return first * 60;
    }
    if (!in.skipWord("H", "HR", "HRS", "HOUR", "HOURS")) {
      return -1;
    }
    long minutes = in.number(1, 2);
    in.skipWord("M", "MIN", "MINS", "MINUTES");
    return minutes < 0 || minutes > 59 ? -1 : first * 3600 + minutes * 60;
  }
}
