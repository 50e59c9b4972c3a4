package dev.rotable.models.lateral;

import java.util.Arrays;

/** What one replication measured. Hours down are aircraft-hours down for supply. */
final class Log {
  final double[][] hoursDownByBaseAndDay;
  final double[] hoursDownByPart;
  final double[] groundHoursByBase;
  final int[] sortiesByDay;
  final int[] landingsByBase;
  final int[] failuresByBase;
  final int[] failuresByPart;
  final int[] stockoutsByPart;
  final int[] borrowedByBase;
  final int[] lentByBase;
  final int[] condemnedByPart;
  final int[] boughtByPart;
  double hoursDown;
  int multipleFailures;
  int cannibalizations;
  int breakages;

  private final int days;
  private final boolean isItemized;

  /** What may be read from a log. Experiments and comparisons need only the one total. */
  enum Detail {
    HOURS_DOWN,
    EVERYTHING
  }

  Log(Network network, Detail detail) {
    isItemized = detail == Detail.EVERYTHING;
    int bases = network.bases().size();
    int parts = network.parts().size();
    days = network.days();
    hoursDownByBaseAndDay = new double[isItemized ? bases : 0][];
    Arrays.setAll(hoursDownByBaseAndDay, base -> new double[days]);
    hoursDownByPart = new double[isItemized ? parts : 0];
    groundHoursByBase = new double[bases];
    sortiesByDay = new int[days];
    landingsByBase = new int[bases];
    failuresByBase = new int[bases];
    failuresByPart = new int[parts];
    stockoutsByPart = new int[parts];
    borrowedByBase = new int[bases];
    lentByBase = new int[bases];
    condemnedByPart = new int[parts];
    boughtByPart = new int[parts];
  }

  void landed(int base, double hour, int failures) {
    if (!isItemized) {
      return;
    }
    sortiesByDay[day(hour)]++;
    landingsByBase[base]++;
    failuresByBase[base] += failures;
    multipleFailures += failures > 1 ? 1 : 0;
  }

  void down(int base, double from, double to) {
    hoursDown += to - from;
    if (!isItemized) {
      return;
    }
    double[] byDay = hoursDownByBaseAndDay[base];
    double since = from;
    int last = day(to);
    for (int day = day(from); day < last; day++) {
      byDay[day] += 24.0 * (day + 1) - since;
      since = 24.0 * (day + 1);
    }
    byDay[last] += to - since;
  }

  /** Shares an aircraft's hours down equally among its holes. */
  void charge(Holes holes, double hours) {
    for (int i = 0; isItemized && i < holes.size(); i++) {
      hoursDownByPart[holes.get(i).part] += hours / holes.size();
    }
  }

  private int day(double hour) {
    return Math.min(days - 1, (int) hour / 24);
  }
}
