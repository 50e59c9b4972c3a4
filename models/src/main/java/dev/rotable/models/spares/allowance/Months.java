package dev.rotable.models.spares.allowance;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The calendar months that have a day on record, numbered from 0, with their days and hours. */
final class Months {
  /** Parts fail in a month with little flying too, so it counts as this share of a usual one. */
  private static final double LEAST_FLYING = 0.05;

  final double[] days;

  /** A day that the flights do not cover has the mean of the others. All 0 without flights. */
  final double[] hours;

  private final int[] keys;

  Months(List<SiteHistory.Day> onRecord) {
    keys = onRecord.stream().mapToInt(day -> key(day.date())).distinct().toArray();
    days = new double[keys.length];
    hours = new double[keys.length];
    double usual =
        onRecord.stream()
            .map(SiteHistory.Day::flightHours)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .average()
            .orElse(0);
    for (SiteHistory.Day day : onRecord) {
      int month = of(day.date());
      days[month]++;
      hours[month] += Objects.requireNonNullElse(day.flightHours(), usual);
    }
    Arrays.setAll(hours, month -> Math.max(hours[month], LEAST_FLYING * usual * days[month]));
  }

  int count() {
    return keys.length;
  }

  boolean hasHours() {
    return keys.length > 0 && hours[0] > 0;
  }

  /** The month of a day, or else the last one on record before it. */
  int of(LocalDate day) {
    int found = Arrays.binarySearch(keys, key(day));
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Of the months from one up to, but without, another. */
  static double sum(double[] byMonth, int from, int until) {
    double sum = 0;
    for (int month = Math.max(0, from); month < until; month++) {
      sum += byMonth[month];
    }
    return sum;
  }

  private static int key(LocalDate day) {
    return day.getYear() * 12 + day.getMonthValue();
  }
}
