package dev.rotable.analytics.fleet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.NavigableMap;

/**
 * The months that some records cover, without stray ones. Months at either end are taken for
 * mistyped dates if an empty month cuts them off, and together they hold under 2% of the whole and
 * under a quarter of the median month.
 */
public record MainPeriod(LocalDate firstMonth, LocalDate lastMonth) {
  private static final double SHARE_OF_ALL = 0.02;
  private static final double SHARE_OF_A_MONTH = 0.25;

  /** From the hours or the records of each month that has any, by the month's first day. */
  public static MainPeriod of(NavigableMap<LocalDate, Long> amounts) {
    long[] sorted = amounts.values().stream().mapToLong(Long::longValue).sorted().toArray();
    double little =
        Math.min(
            SHARE_OF_ALL * Arrays.stream(sorted).asDoubleStream().sum(),
            SHARE_OF_A_MONTH * sorted[sorted.length / 2]);
    return new MainPeriod(
        firstOfTheBody(amounts, little), firstOfTheBody(amounts.descendingMap(), little));
  }

  public boolean includes(LocalDate month) {
    return !month.isBefore(firstMonth) && !month.isAfter(lastMonth);
  }

  private static LocalDate firstOfTheBody(NavigableMap<LocalDate, Long> amounts, double little) {
    LocalDate first = amounts.firstKey();
    LocalDate previous = first;
    double passed = 0;
    for (var month : amounts.entrySet()) {
      if (passed < little && Math.abs(ChronoUnit.MONTHS.between(previous, month.getKey())) > 1) {
        first = month.getKey();
      }
      passed += month.getValue();
      previous = month.getKey();
    }
    return first;
  }
}
