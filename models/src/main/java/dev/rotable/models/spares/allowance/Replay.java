package dev.rotable.models.spares.allowance;

import java.util.Arrays;

/**
 * One part's orders, replayed. Each starts a replenishment whatever the shelf holds, so the returns
 * do not depend on the level. Orders are served in turn, and take what the shelf has.
 */
final class Replay {
  private static final double SECOND = 1 / Usage.SECONDS_A_DAY;

  private final PartLog log;
  private final double[] returnsAt;

  /** The units that have come back with each return and those before it. */
  private final long[] returned;

  /**
   * A unit that its shop repaired is back after its own turnaround, and a BCM after that and the
   * lead time.
   *
   * @param otherDays for a unit without a closed induction of its own
   */
  Replay(PartLog log, double leadTimeDays, double otherDays) {
    this.log = log;
    int orders = log.orders();
    double[] back = new double[orders];
    for (int k = 0; k < orders; k++) {
      double days =
          Double.isNaN(log.shopDays[k])
              ? otherDays
              : log.shopDays[k] + (log.isBcm[k] ? leadTimeDays : 0);
      // In whole seconds, so that a return at the very time of an order is in time for it.
      back[k] =
          Math.rint((log.at[k] + Math.max(SECOND, days)) * Usage.SECONDS_A_DAY)
              / Usage.SECONDS_A_DAY;
    }
    returnsAt = back.clone();
    Arrays.sort(returnsAt);
    returned = new long[orders];
    for (int k = 0; k < orders; k++) {
      returned[Arrays.binarySearch(returnsAt, back[k])] += log.units[k];
    }
    for (int r = 1; r < orders; r++) {
      returned[r] += returned[r - 1];
    }
  }

  /** How long each order waits for its last unit. */
  double[] waitDays(int level) {
    double[] waits = new double[log.orders()];
    long lacking = -level;
    int r = 0;
    for (int k = 0; k < waits.length; k++) {
      lacking += log.units[k];
      while (returned[r] < lacking) {
        r++;
      }
      waits[k] = lacking <= 0 ? 0 : Math.max(0, returnsAt[r] - log.at[k]);
    }
    return waits;
  }

  /** Scores a period only. The orders before it decide what is away when it starts. */
  Score score(int level, double from, double until) {
    long orders = 0;
    long units = 0;
    long ordersFilled = 0;
    long unitsFilled = 0;
    double shortageDays = 0;
    double backorderDays = 0;
    double orderDays = 0;
    double shortUntil = from;
    // Units are numbered as they are asked for. Those up to 0 come off the opening shelf.
    long asked = -level;
    int r = 0;
    for (int k = 0; k < log.orders() && log.at[k] < until; k++) {
      double start = Math.max(from, log.at[k]);
      double end = start;
      long late = 0;
      long served = Math.max(0, asked);
      asked += log.units[k];
      while (served < asked) {
        while (returned[r] <= served) {
          r++;
        }
        long batch = Math.min(asked, returned[r]) - served;
        end = Math.max(start, Math.min(until, returnsAt[r]));
        late += returnsAt[r] > log.at[k] ? batch : 0;
        backorderDays += batch * (end - start);
        served += batch;
      }
      orderDays += end - start;
      shortageDays += Math.max(0, end - Math.max(start, shortUntil));
      shortUntil = Math.max(shortUntil, end);
      if (log.at[k] >= from) {
        orders++;
        units += log.units[k];
        ordersFilled += late == 0 ? 1 : 0;
        unitsFilled += log.units[k] - late;
      }
    }
    return new Score(
        orders, units, ordersFilled, unitsFilled, shortageDays, backorderDays, orderDays);
  }

  /**
   * What a level did.
   *
   * @param shortageDays on which any unit waited
   * @param backorderDays waited, added over the units
   * @param orderDays waited, added over the orders
   */
  record Score(
      long orders,
      long units,
      long ordersFilled,
      long unitsFilled,
      double shortageDays,
      double backorderDays,
      double orderDays) {}
}
