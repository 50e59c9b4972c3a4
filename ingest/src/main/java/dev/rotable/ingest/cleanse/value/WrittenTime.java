package dev.rotable.ingest.cleanse.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A date and time as far as its text alone can tell. */
public sealed interface WrittenTime {

  static WrittenTime of(Cell cell) {
    return TimeParser.parse(cell.text());
  }

  /** The time. The column's notation is asked for only by the forms that depend on it. */
  Parsed<LocalDateTime> resolve(Supplier<Notation> notation);

  /** Text that is no date. */
  record Unreadable() implements WrittenTime {
    @Override
    public Parsed<LocalDateTime> resolve(Supplier<Notation> notation) {
      return Parsed.failed("is not a date");
    }
  }

  /** A time with one reading. */
  record Exact(LocalDateTime time) implements WrittenTime {
    @Override
    public Parsed<LocalDateTime> resolve(Supplier<Notation> notation) {
      return Parsed.of(time);
    }
  }

  /** Three numbers such as 03/04/24, under each order; null where the order gives no date. */
  record Numeric(
      @Nullable LocalDateTime monthFirst,
      @Nullable LocalDateTime dayFirst,
      @Nullable LocalDateTime yearFirst)
      implements WrittenTime {
    private static final DateTimeFormatter DAY =
        DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    public boolean isAmbiguous() {
      return monthFirst != null && dayFirst != null && !monthFirst.equals(dayFirst);
    }

    @Override
    public Parsed<LocalDateTime> resolve(Supplier<Notation> notation) {
      DateOrder order = notation.get().dateOrder();
      if (order == null) {
        return byItself();
      }
      LocalDateTime time =
          switch (order) {
            case MDY -> monthFirst;
            case DMY -> dayFirst;
            case YMD -> yearFirst;
          };
      return time != null
          ? Parsed.of(time)
          : Parsed.failed(
              "is not a date in its column's date_order, " + order.name().toLowerCase(Locale.ROOT));
    }

    private Parsed<LocalDateTime> byItself() {
      if (isAmbiguous()) {
        return Parsed.failed(
            "could be %s or %s. Set date_order to mdy or dmy in rotable.yaml"
                .formatted(
                    DAY.format(Objects.requireNonNull(monthFirst)),
                    DAY.format(Objects.requireNonNull(dayFirst))));
      }
      LocalDateTime time = monthFirst != null ? monthFirst : dayFirst;
      return time != null
          ? Parsed.of(time)
          : Parsed.failed("is not a date, unless date_order is ymd");
    }
  }

  /** A Julian date YDDD, which gives only the last digit of its year. */
  record Julian(int yearDigit, int dayOfYear, long microsOfDay) implements WrittenTime {
    @Override
    public Parsed<LocalDateTime> resolve(Supplier<Notation> notation) {
      Integer decade = notation.get().julianDecade();
      if (decade == null) {
        return Parsed.failed(
            "reads as a Julian date with no decade to go by. Set julian_decade in rotable.yaml to"
                + " the first of the ten years that such dates fall in, such as 2020");
      }
      int year = decade + Math.floorMod(yearDigit - decade, 10);
      return dayOfYear > Year.of(year).length()
          ? Parsed.failed("is not a date: " + year + " has no day 366")
          : Parsed.of(at(LocalDate.ofYearDay(year, dayOfYear), microsOfDay));
    }
  }

  /** The time so many microseconds into a day, or null if the calendar has no such day. */
  static @Nullable LocalDateTime on(long year, long month, long day, long microsOfDay) {
    boolean exists =
        year >= 1
            && year <= 9999
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of((int) month).length(Year.isLeap(year));
    return exists ? at(LocalDate.of((int) year, (int) month, (int) day), microsOfDay) : null;
  }

  private static LocalDateTime at(LocalDate day, long microsOfDay) {
    long nanos = microsOfDay * 1000;
    return ChronoField.NANO_OF_DAY.range().isValidValue(nanos)
        ? day.atTime(LocalTime.ofNanoOfDay(nanos))
        : day.atStartOfDay().plusNanos(nanos);
  }
}
