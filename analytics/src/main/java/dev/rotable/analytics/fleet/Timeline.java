package dev.rotable.analytics.fleet;

import dev.rotable.analytics.fleet.internal.Stretch.Status;
import dev.rotable.models.internal.Silences;
import dev.rotable.models.internal.Silences.Run;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which days of a {@link DailyLog} lack their flights, and which their MAFs. */
final class Timeline {
  /** Aircraft do stand still for weeks, so a hole in the flights is at least this many days. */
  private static final int SHORTEST_HOLE_IN_FLIGHTS = 28;

  /** Paperwork does fall behind, so a hole in the MAFs is at least this many flying days. */
  private static final int SHORTEST_HOLE_IN_MAFS = 10;

  /** Where MAFs go on at less than this share of their usual pace, the aircraft did stand still. */
  private static final double PACE_OF_A_STAND_DOWN = 1.0 / 3;

  /** Sites differ, and forms come in bunches, so a site is held to half its sisters' rate. */
  private static final double SHARE_OF_SISTERS_RATE = 0.5;

  /**
   * Extracts are mostly cut between months. A gap ends there unless that is less likely than this.
   */
  private static final double LEAST_CHANCE_OF_A_WHOLE_MONTH = 0.01;

  /** No one day, however long its flights, weighs more than so many usual ones. */
  private static final double HEAVIEST_DAY = 3;

  /** Totals for a quarter may be dated at either end of it, and quarters differ in length. */
  private static final int PAUSES_OF_REACH = 2;

  /** Not even yearly totals are further apart than this many days. */
  private static final int LONGEST_PAUSE = 400;

  private final DailyLog log;
  private final BitSet noFlights = new BitSet();
  private final BitSet noMafs = new BitSet();

  /** Pass 0 for {@code sistersMafsPerHour} if no other site flies the type. */
  Timeline(DailyLog log, double sistersMafsPerHour) {
    this.log = log;
    if (!log.hasFlights()) {
      noFlights.set(0, log.length());
      return;
    }
    findMissingFlights();
    List<Run> unflown = Silences.runs(noFlights);
    findMissingMafs(sistersMafsPerHour);
    double usualPace = usualMafsPerDay();
    for (Run run : unflown) {
      if (isStandDown(run, usualPace)) {
        IntStream.range(run.from(), run.to()).forEach(day -> noFlights.set(day, noMafs.get(day)));
      }
    }
  }

  DailyLog log() {
    return log;
  }

  /** Also takes the gaps of a wider log that holds this one. */
  void shareGapsOf(Timeline wider) {
    share(wider, wider.noMafs, log.mafs, noMafs);
    share(wider, wider.noFlights, log.flights, noFlights);
  }

  private void share(Timeline wider, BitSet theirs, long[] records, BitSet own) {
    for (Run gap : Silences.runs(theirs)) {
      int from = Math.max(0, log.index(wider.log.day(gap.from())));
      int to = Math.min(log.length(), log.index(wider.log.day(gap.to())));
      // A log that goes on is no part of the gap, though the wider one took its records for strays.
      if (from < to && Arrays.stream(records, from, to).sum() == 0) {
        own.set(from, to);
      }
    }
  }

  void lackAllMafs() {
    noMafs.set(0, log.length());
  }

  /** The days of the first and last months that lie outside the log count as its ends do. */
  Status status(LocalDate day) {
    LocalDate month = day.withDayOfMonth(1);
    int from = Math.max(0, log.index(month));
    int to = Math.min(log.length(), log.index(month.plusMonths(1)));
    if (from >= to) {
      return Status.NO_RECORDS;
    }
    int index = Math.max(from, Math.min(to - 1, log.index(day)));
    if (noMafs.get(index)) {
      return noFlights.get(index) ? Status.NO_RECORDS : Status.NO_MAFS;
    }
    return noFlights.get(index) ? Status.NO_FLIGHTS : Status.COVERED;
  }

  double coveredHours() {
    return covered().mapToDouble(day -> log.hours[day]).sum();
  }

  long coveredMafs() {
    return covered().mapToLong(day -> log.mafs[day]).sum();
  }

  private IntStream covered() {
    return IntStream.range(0, log.length()).filter(day -> !noMafs.get(day) && !noFlights.get(day));
  }

  /** A few flights have no rate to judge by, but cannot be stretched beyond their longest pause. */
  private void findMissingFlights() {
    double[] everyDay = new double[log.length()];
    Arrays.fill(everyDay, 1);
    new Silences(everyDay, log.flights)
        .gaps(SHORTEST_HOLE_IN_FLIGHTS, 0)
        .forEach(run -> noFlights.set(run.from(), run.to()));
    int[] flown = IntStream.range(0, log.length()).filter(day -> log.flights[day] > 0).toArray();
    int reach = SHORTEST_HOLE_IN_FLIGHTS;
    for (int i = 1; i < flown.length; i++) {
      int pause = flown[i] - flown[i - 1];
      if (pause > LONGEST_PAUSE) {
        noFlights.set(flown[i - 1] + 1, flown[i]);
      } else {
        reach = Math.max(reach, PAUSES_OF_REACH * pause);
      }
    }
    int end = flown[flown.length - 1] + 1;
    if (flown[0] > reach) {
      noFlights.set(0, flown[0]);
    }
    if (log.length() - end > reach) {
      noFlights.set(end, log.length());
    }
  }

  /**
   * MAFs are due when aircraft fly, so the series is one of flying days, each with the MAFs up to
   * the next. Where the flights are missing, the usual flying is presumed.
   */
  private void findMissingMafs(double sistersMafsPerHour) {
    int[] days =
        IntStream.range(0, log.length())
            .filter(day -> log.hours[day] > 0 || noFlights.get(day))
            .toArray();
    double usualHours = Arrays.stream(log.hours).filter(hours -> hours > 0).average().orElse(0);
    if (usualHours == 0) {
      return;
    }
    double presumed =
        (double) (days.length - noFlights.cardinality())
            / Math.max(1, log.length() - noFlights.cardinality());
    double[] weights = new double[days.length];
    long[] mafs = new long[days.length];
    for (int i = 0; i < days.length; i++) {
      weights[i] =
          noFlights.get(days[i])
              ? presumed
              : Math.min(HEAVIEST_DAY, log.hours[days[i]] / usualHours);
      mafs[i] = Arrays.stream(log.mafs, start(days, i), start(days, i + 1)).sum();
    }
    Silences silences = new Silences(weights, mafs);
    List<Run> gaps =
        silences.gaps(
            SHORTEST_HOLE_IN_MAFS, SHARE_OF_SISTERS_RATE * sistersMafsPerHour * usualHours);
    for (Run gap : gaps) {
      int from = start(days, gap.from());
      int to = start(days, gap.to());
      int nextMonth = log.index(log.day(from - 1).withDayOfMonth(1).plusMonths(1));
      int ownMonth = log.index(log.day(to).withDayOfMonth(1));
      boolean endsAMonth =
          gap.from() > 0
              && nextMonth < to
              && silences.couldBeQuiet(
                  new Run(gap.from(), countBefore(days, nextMonth)),
                  gaps,
                  LEAST_CHANCE_OF_A_WHOLE_MONTH);
      boolean beginsAMonth =
          gap.to() < days.length
              && ownMonth > (endsAMonth ? nextMonth : from)
              && silences.couldBeQuiet(
                  new Run(countBefore(days, ownMonth), gap.to()),
                  gaps,
                  LEAST_CHANCE_OF_A_WHOLE_MONTH);
      noMafs.set(endsAMonth ? nextMonth : from, beginsAMonth ? ownMonth : to);
    }
  }

  private int start(int[] days, int position) {
    return position == 0 ? 0 : position == days.length ? log.length() : days[position];
  }

  private static int countBefore(int[] days, int day) {
    int found = Arrays.binarySearch(days, day);
    return found >= 0 ? found : -found - 1;
  }

  private double usualMafsPerDay() {
    return covered().mapToLong(day -> log.mafs[day]).average().orElse(0);
  }

  /** Beyond the first or the last flight, only the paperwork of a few days can trail off so. */
  private boolean isStandDown(Run run, double usualPace) {
    boolean isAtAnEnd = run.from() == 0 || run.to() == log.length();
    int span = Math.min(run.length(), SHORTEST_HOLE_IN_FLIGHTS);
    long busiest =
        IntStream.rangeClosed(run.from(), run.to() - span)
            .mapToLong(from -> Arrays.stream(log.mafs, from, from + span).sum())
            .max()
            .orElse(0);
    return run.length() < (isAtAnEnd ? SHORTEST_HOLE_IN_FLIGHTS : LONGEST_PAUSE)
        && busiest < PACE_OF_A_STAND_DOWN * usualPace * span;
  }
}
