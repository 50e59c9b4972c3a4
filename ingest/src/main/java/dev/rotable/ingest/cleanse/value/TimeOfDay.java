package dev.rotable.ingest.cleanse.value;

/** Clock times: 14:30, 14:30:05.25, 2:30 PM, 1430, 1430Z, 14:30+02:00. */
final class TimeOfDay {
  static final long INVALID = Long.MIN_VALUE;
  static final long MICROS_PER_SECOND = 1_000_000;

  private TimeOfDay() {}

  /** Microseconds after midnight. An offset from UTC is taken off, which may leave the day. */
  static long micros(Scanner in) {
    int digits = in.digits();
    long hour;
    long minute = 0;
    long second = 0;
    boolean hourAlone = false;
    if (digits == 3 || digits == 4 || digits == 6) {
      hour = in.take(digits == 3 ? 1 : 2);
      minute = in.take(2);
      second = digits == 6 ? in.take(2) : 0;
    } else {
      hour = in.number(1, 2);
      char mark = in.skipAny(":.H");
      hourAlone = mark == ' ';
      if (!hourAlone) {
        minute = in.number(2, 2);
        second = in.skip(mark) ? in.number(2, 2) : 0;
      }
    }
    long fraction = in.skipAny(".,") == ' ' ? 0 : fractionMicros(in);
    char half = halfOfDay(in);
    if (half != ' ' && hour >= 0 && hour <= 12) {
      hour = hour % 12 + (half == 'P' ? 12 : 0);
    } else if (half == 'A' || hourAlone) {
      return INVALID;
    }
    long seconds = seconds(hour, minute, second);
    long offset = offsetSeconds(in);
    return seconds == INVALID || offset == INVALID
        ? INVALID
        : (seconds - offset) * MICROS_PER_SECOND + fraction;
  }

  /** Seconds after midnight; 24:00 is the end of the day. */
  static long seconds(long hour, long minute, long second) {
    long seconds = hour * 3600 + minute * 60 + second;
    return hour < 0 || minute < 0 || minute > 59 || second < 0 || second > 59 || seconds > 86_400
        ? INVALID
        : seconds;
  }

  private static long fractionMicros(Scanner in) {
    int digits = in.digits();
    long micros = 0;
    for (int i = 0; i < Math.max(6, digits); i++) {
      long digit = i < digits ? in.take(1) : 0;
      micros = i < 6 ? micros * 10 + digit : micros;
    }
    return micros;
  }

  private static char halfOfDay(Scanner in) {
    String word = in.word();
    if (!in.skipWord("AM", "PM", "A", "P")) {
      return ' ';
    }
    if (word.length() == 1 && !(in.skip('.') && in.skipWord("M"))) {
      // A lone letter is a military time zone, which is left unread for the caller to refuse.
      in.rewind(in.position() - 1);
      return ' ';
    }
    in.skip('.');
    return word.charAt(0);
  }

  private static long offsetSeconds(Scanner in) {
    in.skipWord("Z", "ZULU", "UTC", "GMT", "L", "LOCAL", "HRS");
    char sign = in.skipAny("+-");
    if (sign == ' ') {
      return 0;
    }
    long hours = in.digits() == 4 ? in.take(2) : in.number(1, 2);
    in.skip(':');
    long minutes = in.digits() == 2 ? in.take(2) : 0;
    if (hours < 0 || hours > 14 || minutes > 59) {
      return INVALID;
    }
    return (sign == '-' ? -60 : 60) * (hours * 60 + minutes);
  }
}
