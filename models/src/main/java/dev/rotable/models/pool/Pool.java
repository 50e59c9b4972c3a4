package dev.rotable.models.pool;

import dev.rotable.models.Require;
import dev.rotable.models.experiment.Draws;

/**
 * A pool to simulate. It opens with every unit on the shelf, and its shop has no queue.
 *
 * @param demand units a day
 * @param turnaround days from a removal to the end of its repair, or to its BCM
 * @param bcmDelayDays days from a BCM to the arrival of its replacement
 * @param days the days counted, after the warm-up
 */
public record Pool(
    Distribution demand,
    Distribution turnaround,
    double bcmRate,
    int bcmDelayDays,
    int warmUpDays,
    int days) {
  public static final int MAX_DAYS = 100_000;

  public Pool {
    Require.probability("BCM rate", bcmRate);
    Require.nonNegative("BCM delay days", bcmDelayDays);
    Require.that(
        warmUpDays >= 0 && warmUpDays <= MAX_DAYS,
        "warm-up days",
        warmUpDays,
        "from 0 to " + MAX_DAYS);
    Require.that(days >= 1 && days <= MAX_DAYS, "days", days, "from 1 to " + MAX_DAYS);
  }

  Pool withTurnaroundDays(double mean) {
    return new Pool(demand, turnaround.withMean(mean), bcmRate, bcmDelayDays, warmUpDays, days);
  }

  /** Plays one replication. Each unit's draws hang on its day, so they suit any turnaround. */
  Trace play(Draws draws) {
    int end = warmUpDays + days;
    long[] out = new long[end + 1];
    long demands = 0;
    for (int day = 0; day < end; day++) {
      Draws today = draws.of(day);
      int units = demand.quantile(today.uniform(0));
      demands += day < warmUpDays ? 0 : units;
      out[day + 1] += units;
      for (long unit = 0; unit < units; unit++) {
        long back = (long) day + turnaround.quantile(today.uniform(2 * unit + 1));
        back += today.uniform(2 * unit + 2) < bcmRate ? bcmDelayDays : 0;
        if (back < end) {
          out[(int) back + 1]--;
        }
      }
    }
    for (int day = 1; day <= end; day++) {
      out[day] += out[day - 1];
    }
    return new Trace(out, warmUpDays, demands);
  }

  /** The units out at the end of each day of a replication, after an opening 0. */
  static final class Trace {
    private final long[] out;
    private final int warmUpDays;
    private final long demands;

    private Trace(long[] out, int warmUpDays, long demands) {
      this.out = out;
      this.warmUpDays = warmUpDays;
      this.demands = demands;
    }

    long demands() {
      return demands;
    }

    Shortage shortage(int stock) {
      Shortage sum = Shortage.NONE;
      for (int day = warmUpDays + 1; day < out.length; day++) {
        if (out[day] > stock) {
          sum = sum.plus(Shortage.of(stock, out[day - 1], out[day], 1));
        }
      }
      return sum;
    }
  }
}
