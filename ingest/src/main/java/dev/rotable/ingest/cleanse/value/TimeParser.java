package dev.rotable.ingest.cleanse.value;

import static dev.rotable.ingest.cleanse.value.TimeOfDay.INVALID;
import static dev.rotable.ingest.cleanse.value.TimeOfDay.MICROS_PER_SECOND;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads ISO, US, European, military, spreadsheet-serial, Julian and Unix times. */
final class TimeParser {
  private static final WrittenTime UNREADABLE = new WrittenTime.Unreadable();
  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final Month[] MONTHS = Month.values();
  private static final DayOfWeek[] WEEKDAYS = DayOfWeek.values();
  private static final String SEPARATORS = "-/.";
  private static final int MAX_LENGTH = 64;

  /** Five digits are a serial from 1 January 1980 until they could be YYDDD in 1970. */
  private static final int FIRST_SERIAL = 29_221;

  private static final int FIRST_YEAR_OF_LAST_CENTURY = 70;

  private final Scanner in;
  private long leadingTime = INVALID;

  private TimeParser(String text) {
    in = new Scanner(text);
  }

  static WrittenTime parse(String text) {
    LocalDateTime iso = plainIso(text);
    if (iso != null) {
      return new WrittenTime.Exact(iso);
    }
    return text.length() > MAX_LENGTH
        ? UNREADABLE
        : new TimeParser(Spelling.identifier(text)).dateAndTime();
  }

  /** The commonest forms by far: a date, alone or with minutes or seconds. */
  private static @Nullable LocalDateTime plainIso(String text) {
    int length = text.length();
    if ((length != 10 && length != 16 && length != 19)
        || text.charAt(4) != '-'
        || text.charAt(7) != '-') {
      return null;
    }
    long seconds = 0;
    if (length > 10) {
      if ((text.charAt(10) != ' ' && text.charAt(10) != 'T')
          || text.charAt(13) != ':'
          || text.charAt(length - 3) != ':') {
        return null;
      }
      seconds = TimeOfDay.seconds(pair(text, 11), pair(text, 14), length > 16 ? pair(text, 17) : 0);
    }
    int year = pair(text, 0) * 100 + pair(text, 2);
    return seconds == INVALID
        ? null
        : WrittenTime.on(year, pair(text, 5), pair(text, 8), seconds * MICROS_PER_SECOND);
  }

  /** Two digits, or a number negative enough to spoil any sum that it is part of. */
  private static int pair(String text, int at) {
    return Spelling.areDigits(text, at, at + 2)
        ? (text.charAt(at) - '0') * 10 + (text.charAt(at + 1) - '0')
        : -100_000;
  }

  private WrittenTime dateAndTime() {
    skipWeekday();
    readLeadingTime();
    int month = month();
    if (month > 0) {
      return afterMonthName(month);
    }
    int digits = in.digits();
    if (digits == 0 || digits > 16) {
      return UNREADABLE;
    }
    long first = in.take(digits);
    int afterFirst = in.position();
    in.skipWord("ST", "ND", "RD", "TH");
    in.skipAny("ZL");
    char separator = in.skipAny(SEPARATORS);
    month = month();
    if (month > 0) {
      return aroundMonthName(first, digits, month);
    }
    if (separator != ' ' && (digits <= 2 || digits == 4)) {
      WrittenTime separated = separated(first, digits, separator);
      if (separated != null) {
        return separated;
      }
    }
    in.rewind(afterFirst);
    return unseparated(first, digits);
  }

  private void skipWeekday() {
    String word = in.word();
    for (int i = 0; word.length() >= 3 && i < WEEKDAYS.length; i++) {
      if (WEEKDAYS[i].name().startsWith(word)) {
        in.skipWord(word);
        in.skipAny(",.");
        return;
      }
    }
  }

  /** The time of 1430Z 05JAN24 or 14:30 5 Jan 2024. */
  private void readLeadingTime() {
    int start = in.position();
    int digits = in.digits();
    in.number(1, 4);
    boolean isTime = (digits <= 2 && in.skip(':')) || (digits == 4 && in.skipWord("Z", "L"));
    in.rewind(start);
    if (isTime) {
      leadingTime = TimeOfDay.micros(in);
      in.skip(',');
      if (leadingTime == INVALID) {
        in.rewind(start);
      }
    }
  }

  private int month() {
    String word = in.word();
    for (int i = 0; word.length() >= 3 && i < MONTHS.length; i++) {
      if (MONTHS[i].name().startsWith(word)) {
        in.skipWord(word);
        in.skip('.');
        in.skipAny("-/,");
        return i + 1;
      }
    }
    return 0;
  }

  /** January 5, 2024, or the whole month January 2024. */
  private WrittenTime afterMonthName(int month) {
    if (in.digits() == 4) {
      return exact(in.take(4), month, 1, time());
    }
    long day = in.number(1, 2);
    in.skipWord("ST", "ND", "RD", "TH");
    in.skipAny(",-/");
    return exact(year(), month, day, time());
  }

  /** 05JAN24, 2024-Jan-05, or the date-time group 051430Z JAN 24. */
  private WrittenTime aroundMonthName(long first, int digits, int month) {
    if (digits == 4) {
      return exact(first, month, in.number(1, 2), time());
    }
    if (digits == 6) {
      long seconds = TimeOfDay.seconds(first / 100 % 100, first % 100, 0);
      long year = year();
      return seconds == INVALID || !in.atEnd()
          ? UNREADABLE
          : exact(year, month, first / 10_000, seconds * MICROS_PER_SECOND);
    }
    return exact(year(), month, first, time());
  }

  /** Null where the separator turns out to start a time or a fraction instead. */
  private @Nullable WrittenTime separated(long first, int digits, char separator) {
    int secondDigits = in.digits();
    if (secondDigits == 3 && digits > 1 && separator != '.') {
      return ordinal(digits == 2 ? century(first) : first, in.take(3), time());
    }
    long second = in.number(1, 2);
    if (second < 0 || !in.skip(separator)) {
      boolean wholeMonth = digits == 4 && second > 0 && separator != '.' && in.atEnd();
      return wholeMonth ? exact(first, second, 1, 0) : null;
    }
    if (digits == 4) {
      return exact(first, second, in.number(1, 2), time());
    }
    boolean yearCouldLead = digits == 2 && in.digits() == 2;
    long year = year();
    long time = time();
    if (time == INVALID) {
      return UNREADABLE;
    }
    LocalDateTime monthFirst = WrittenTime.on(year, first, second, time);
    LocalDateTime dayFirst = WrittenTime.on(year, second, first, time);
    LocalDateTime yearFirst =
        yearCouldLead ? WrittenTime.on(century(first), second, year % 100, time) : null;
    return monthFirst == null && dayFirst == null && yearFirst == null
        ? UNREADABLE
        : new WrittenTime.Numeric(monthFirst, dayFirst, yearFirst);
  }

  private WrittenTime unseparated(long number, int digits) {
    double fraction = in.skipAny(".,") == ' ' ? 0 : in.fraction();
    if (digits == 5 && (fraction > 0 || isSerial(number))) {
      // A serial written to five decimals is only good to the second.
      LocalDateTime day = SERIAL_ZERO.plusDays(number).plusSeconds(Math.round(fraction * 86_400));
      long time = time();
      return time == INVALID ? UNREADABLE : new WrittenTime.Exact(day.plusNanos(time * 1000));
    }
    if (fraction > 0 && digits != 10) {
      return UNREADABLE;
    }
    return switch (digits) {
      case 1, 2, 3, 4 -> julian(number, time());
      case 5 -> ordinal(century(number / 1000), number % 1000, time());
      case 7 -> ordinal(number / 1000, number % 1000, time());
      case 8 -> exact(number / 10_000, number / 100 % 100, number % 100, time());
      case 10 -> unix(number * MICROS_PER_SECOND + Math.round(fraction * MICROS_PER_SECOND));
      case 12 -> compact(number * 100);
      case 13 -> unix(number * 1000);
      case 14 -> compact(number);
      case 15, 16 -> unix(number);
      default -> UNREADABLE;
    };
  }

  private static boolean isSerial(long number) {
    return number >= FIRST_SERIAL && number < FIRST_YEAR_OF_LAST_CENTURY * 1000;
  }

  private WrittenTime compact(long number) {
    long seconds = TimeOfDay.seconds(number / 10_000 % 100, number / 100 % 100, number % 100);
    long date = number / 1_000_000;
    in.skipWord("Z");
    return seconds == INVALID || !in.atEnd()
        ? UNREADABLE
        : exact(date / 10_000, date / 100 % 100, date % 100, seconds * MICROS_PER_SECOND);
  }

  private WrittenTime unix(long micros) {
    int nanos = (int) (micros % MICROS_PER_SECOND) * 1000;
    return in.atEnd()
        ? new WrittenTime.Exact(
            LocalDateTime.ofEpochSecond(micros / MICROS_PER_SECOND, nanos, ZoneOffset.UTC))
        : UNREADABLE;
  }

  private static WrittenTime julian(long number, long time) {
    int day = (int) (number % 1000);
    return time == INVALID || day < 1 || day > 366
        ? UNREADABLE
        : new WrittenTime.Julian((int) (number / 1000), day, time);
  }

  private static WrittenTime ordinal(long year, long day, long time) {
    return time == INVALID || day < 1 || day > (Year.isLeap(year) ? 366 : 365)
        ? UNREADABLE
        : exact(year, 1, 1, (day - 1) * 86_400 * MICROS_PER_SECOND + time);
  }

  private static WrittenTime exact(long year, long month, long day, long time) {
    LocalDateTime exact = time == INVALID ? null : WrittenTime.on(year, month, day, time);
    return exact == null ? UNREADABLE : new WrittenTime.Exact(exact);
  }

  /** A year of two or four digits, which a four-digit time may follow without a space. */
  private long year() {
    return switch (in.digits()) {
      case 2, 6 -> century(in.take(2));
      case 4, 8 -> in.take(4);
      default -> -1;
    };
  }

  private static long century(long twoDigits) {
    return twoDigits + (twoDigits >= FIRST_YEAR_OF_LAST_CENTURY ? 1900 : 2000);
  }

  /** The time that ends the text, or that led it, or midnight. */
  private long time() {
    in.skipWord("Z");
    if (in.atEnd()) {
      return leadingTime == INVALID ? 0 : leadingTime;
    }
    in.skipAny(",:/-_");
    in.skipWord("T", "AT");
    long time = TimeOfDay.micros(in);
    return in.atEnd() && leadingTime == INVALID ? time : INVALID;
  }
}
