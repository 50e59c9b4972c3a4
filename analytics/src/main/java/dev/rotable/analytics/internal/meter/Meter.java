package dev.rotable.analytics.internal.meter;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one aircraft's running totals into what it flew from each reading to the next. */
enum Meter {
  HOURS(24),
  CYCLES(200);

  /** Over a longer time, nothing tells in which months the flying was. */
  private static final int LONGEST_DAYS = 400;

  private static final double SECONDS_A_DAY = 86_400;

  /** Readings are written to a few decimals, and their difference should be too. */
  private static final double PRECISION = 1e6;

  private static final String WENT_BACK =
      "is below the reading before it, so the meter was reset or replaced. ";
  private static final String NOT_COUNTED = "What was flown between the two is not counted";

  private final int mostADay;

  Meter(int mostADay) {
    this.mostADay = mostADay;
  }

  /** A total at a time. The index tells it from the others. */
  record Reading(int index, LocalDateTime time, double total) {}

  /**
   * What a reading adds.
   *
   * @param amount null if that is not known
   * @param since the time of the reading that it is counted from
   * @param problem why it is not known, or what is doubtful about it
   */
  record Step(@Nullable Double amount, LocalDateTime since, @Nullable String problem) {}

  /** The step of each reading but the first, by its index. They may come in any order. */
  Map<Integer, Step> steps(List<Reading> unsorted) {
    List<Reading> readings =
        unsorted.stream()
            .sorted(Comparator.comparing(Reading::time).thenComparingDouble(Reading::total))
            .toList();
    Map<Integer, Step> steps = new HashMap<>();
    for (int i = 1, last = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      if (i + 1 < readings.size() && isSlip(readings.get(last), reading, readings.get(i + 1))) {
        String problem = "does not fit the meter's readings before and after";
        steps.put(reading.index(), new Step(null, reading.time(), problem));
      } else {
        steps.put(reading.index(), step(readings.get(last), reading));
        last = i;
      }
    }
    return steps;
  }

  /** The meter goes on from the reading before as if this one had not been taken. */
  private boolean isSlip(Reading last, Reading reading, Reading next) {
    return follows(last, next) && (!follows(last, reading) || next.total() < reading.total());
  }

  private Step step(Reading last, Reading reading) {
    double rise = Math.rint((reading.total() - last.total()) * PRECISION) / PRECISION;
    if (days(last, reading) > LONGEST_DAYS) {
      return unknown(last, "is over " + LONGEST_DAYS + " days after the meter's last reading. ");
    }
    if (rise < 0) {
      return reading.total() * 2 < last.total() && reading.total() <= most(last, reading)
          ? new Step(reading.total(), last.time(), WENT_BACK + "It is counted from zero")
          : unknown(last, WENT_BACK);
    }
    return follows(last, reading)
        ? new Step(rise, last.time(), null)
        : unknown(
            last,
            "is further above the reading before it than the time between allows, so the meter was"
                + " replaced. ");
  }

  private static Step unknown(Reading last, String why) {
    return new Step(null, last.time(), why + NOT_COUNTED);
  }

  private boolean follows(Reading earlier, Reading later) {
    double rise = later.total() - earlier.total();
    return rise >= 0 && rise <= most(earlier, later);
  }

  /** A day more than the time between, since a bare date may mean any time of its day. */
  private double most(Reading earlier, Reading later) {
    return (days(earlier, later) + 1) * mostADay;
  }

  private static double days(Reading earlier, Reading later) {
    return (double) Duration.between(earlier.time(), later.time()).toSeconds() / SECONDS_A_DAY;
  }
}
