package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;

/** One aircraft during a replication. It is down for supply while it has a hole. */
final class Tail {
  private static final int USUAL_FAILURES = 4;

  final int index;
  final Holes holes = new Holes();

  /** The sortie being flown, or whose stop is being made. */
  int leg;

  /** Where and when that sortie ends, and the units that fail on it. */
  int base;

  double landedAt;
  int failures;
  int[] failedUnits = new int[USUAL_FAILURES];

  /** Units taken from other aircraft for it at this stop. */
  int robberies;

  private final Leg[] schedule;
  private final Draws draws;
  private double chargedUntil;

  /** A missing unit, and when supply promised it. Each is equal only to itself. */
  static final class Hole extends Waiting.Link {
    final Tail tail;
    final int part;
    final double dueHour;

    Hole(Tail tail, int part, double dueHour) {
      this.tail = tail;
      this.part = part;
      this.dueHour = dueHour;
    }
  }

  /** What a sortie leaves to chance. */
  enum Chance {
    FAILURES,
    REPAIRS,
    BREAKAGES
  }

  Tail(int index, Leg[] schedule, Draws draws) {
    this.index = index;
    this.schedule = schedule;
    this.draws = draws;
  }

  boolean hasSortie() {
    return leg < schedule.length;
  }

  Leg sortie() {
    return schedule[leg];
  }

  /** The same for this sortie under every policy, however late it is flown. */
  @SuppressWarnings("EnumOrdinal") // Any fixed numbering would do.
  Draws draws(Chance chance) {
    return draws.of(leg).of(chance.ordinal());
  }

  /** Keeps the first units of the array. Copying a fixed number saves a branch on the count. */
  void fail(int[] units, int count) {
    if (count > failedUnits.length) {
      failedUnits = new int[count];
    }
    System.arraycopy(units, 0, failedUnits, 0, Math.min(units.length, failedUnits.length));
    failures = count;
    robberies = 0;
  }

  int missing(int part) {
    int count = 0;
    for (Hole hole : holes) {
      count += hole.part == part ? 1 : 0;
    }
    return count;
  }

  /** When it expects its last part. Nothing is known of one that is overdue. */
  double expectedUpHour(double now) {
    double last = now;
    for (Hole hole : holes) {
      last = Math.max(last, hole.dueHour < now ? Double.POSITIVE_INFINITY : hole.dueHour);
    }
    return last;
  }

  /** Logs the time since the holes last changed. Call before they change. */
  void charge(double now, Log log) {
    log.charge(holes, now - chargedUntil);
    chargedUntil = now;
  }
}
