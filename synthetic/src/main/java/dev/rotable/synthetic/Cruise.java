package dev.rotable.synthetic;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;

/** The calendar of a deployment. A time is a count of minutes since its first midnight. */
final class Cruise {
  static final int HOUR = 60;
  static final int DAY = 24 * HOUR;

  /** The time of something that had not happened when the deployment ended. */
  static final int NEVER = Integer.MAX_VALUE;

  private static final List<String> CLOCK =
      IntStream.range(0, DAY).mapToObj(m -> " " + LocalTime.MIN.plusMinutes(m) + ":00").toList();

  private final List<LocalDate> dates;
  private final List<String> dateTexts;
  private final LocalDate midCruise;

  Cruise(int months) {
    LocalDate first = LocalDate.of(2025, 1, 1).minusMonths(months / 2);
    dates = first.datesUntil(first.plusMonths(months)).toList();
    dateTexts = dates.stream().map(LocalDate::toString).toList();
    midCruise = months == 1 ? first.plusDays(18) : first.plusMonths(months * 3L / 5);
  }

  int days() {
    return dates.size();
  }

  /** The last minute of the deployment. */
  int end() {
    return days() * DAY - 1;
  }

  LocalDate date(int day) {
    return dates.get(day);
  }

  /** The days in the first so many months. */
  int daysBefore(int months) {
    return (int) ChronoUnit.DAYS.between(date(0), date(0).plusMonths(months));
  }

  /** The day on which parts begin to degrade. */
  int midCruiseDay() {
    return dates.indexOf(midCruise);
  }

  /** Empty for a time after the end. */
  String text(int time) {
    return time > end() ? "" : dateTexts.get(time / DAY) + CLOCK.get(time % DAY);
  }
}
