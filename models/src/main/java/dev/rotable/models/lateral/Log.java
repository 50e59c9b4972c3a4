package dev.rotable.models.lateral;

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

  Log(Network network) {
    int bases = network.bases().size();
    int parts = network.parts().size();
    days = network.days();
    hoursDownByBaseAndDay = new double[bases][];
    for (int base = 0; base < bases; base++) {
      hoursDownByBaseAndDay[base] = new double[days];
    }
    hoursDownByPart = new double[parts];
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
    sortiesByDay[day(hour)]++;
    landingsByBase[base]++;
    failuresByBase[base] += failures;
    multipleFailures += failures > 1 ? 1 : 0;
  }

  void down(int base, double from, double to) {
    hoursDown += to - from;
    double[] byDay = hoursDownByBaseAndDay[base];
    double since = from;
    int last = day(to);
    for (int day = day(from); day < last; day++) {
      byDay[day] += 24.0 * (day + 1) - since;
      since = 24.0 * (day + 1);
    }
    byDay[last] += to - since;
  }

  private int day(double hour) {
    return Math.min(days - 1, (int) (hour / 24));
  }
}
