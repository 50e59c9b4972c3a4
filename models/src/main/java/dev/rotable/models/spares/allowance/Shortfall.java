package dev.rotable.models.spares.allowance;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What each level of one part leaves unmet, with one-for-one replenishment.
 *
 * <p>The number of orders away is negative binomial: Poisson with an uncertain rate. The units away
 * are the sum of their sizes, whose distribution Panjer's recursion gives. Orders are served in
 * turn, and take what the shelf has. Levels are tabulated in steps, of one unit unless orders are
 * large.
 */
final class Shortfall {
  static final Shortfall NONE = new Shortfall(0, 1, Sizes.ONE);

  private static final int CELLS = 400;

  /** The table ends where this share of the units and of the waiting is left. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double RESCALE = 1e200;

  final int step;

  private final double[] backorders;
  private final double[] waitingOrders;
  private final double[] unitsUnfilled;
  private final double[] ordersUnfilled;
  private final int last;

  /** With the mean number of orders away, and the gamma shape of that mean. */
  Shortfall(double orders, double shape, Sizes sizes) {
    double mean = orders * sizes.mean;
    double deviation = Math.sqrt(orders * sizes.meanSquare + mean * mean / shape);
    double reach =
        mean + 6 * deviation + 8 * (1 + orders / shape) * sizes.mean + 1.5 * sizes.largest();
    // A step far above the sizes of the orders would itself add variance.
    step = (int) Math.max(1, Math.min(Math.ceil(reach / CELLS), sizes.meanSquare / sizes.mean / 3));
    int cells = (int) (reach / step) + 2;
    Lattice size = new Lattice(sizes, step);
    double[] away = size.compound(orders, shape, cells);
    // An order is likelier to come when the rate is high, and then finds more away.
    double[] found = size.compound(orders * (1 + 1 / shape), shape + 1, cells);
    double[] needed = size.addedTo(found);
    double[] served = size.ordersEndingAt(away);
    backorders = new double[cells];
    waitingOrders = new double[cells];
    unitsUnfilled = new double[cells];
    ordersUnfilled = new double[cells];
    backorders[0] = mean;
    waitingOrders[0] = orders;
    unitsUnfilled[0] = 1;
    ordersUnfilled[0] = 1;
    double awayBeyond = 1;
    double foundWithin = 0;
    double neededWithin = needed[0];
    double waiting = orders - served[0];
    int c = 0;
    while (c + 1 < cells && (unitsUnfilled[c] > NEGLIGIBLE || backorders[c] > NEGLIGIBLE * mean)) {
      awayBeyond -= away[c];
      foundWithin += found[c];
      backorders[c + 1] = less(backorders[c], step * awayBeyond);
      unitsUnfilled[c + 1] =
          less(unitsUnfilled[c], step * (foundWithin - neededWithin) / sizes.mean);
      c++;
      neededWithin += needed[c];
      waiting -= served[c];
      ordersUnfilled[c] = less(1, neededWithin);
      waitingOrders[c] = Math.max(0, waiting);
    }
    last = c;
  }

  /** The highest level worth holding. */
  int highestLevel() {
    return (int) Math.min(Integer.MAX_VALUE, (long) last * step);
  }

  /** The mean number of units that wait. */
  double backorders(int level) {
    return at(backorders, level);
  }

  /** The mean number of orders that wait, for all or some of their units. */
  double waitingOrders(int level) {
    return at(waitingOrders, level);
  }

  /** The share of the units that the shelf does not issue at once. */
  double unitsUnfilled(int level) {
    return at(unitsUnfilled, level);
  }

  /** The share of the orders that it does not fill whole at once. */
  double ordersUnfilled(int level) {
    return at(ordersUnfilled, level);
  }

  /** The least level at which the chance of any backorder is at most the risk. */
  int levelForRisk(double risk) {
    int c = 0;
    while (c < last && backorders[c] - backorders[c + 1] > risk * step) {
      c++;
    }
    return c * step;
  }

  private double at(double[] table, int level) {
    int c = level / step;
    return c >= last ? table[last] : table[c] + (table[c + 1] - table[c]) * (level % step) / step;
  }

  private static double less(double value, double fall) {
    return Math.max(0, value - Math.max(0, fall));
  }

  /** Sizes in steps. One between two steps is shared between them, so that the mean stays. */
  private static final class Lattice {
    private final double none;
    private final int[] cell;
    private final double[] chance;

    Lattice(Sizes sizes, int step) {
      double[] all = new double[sizes.largest() / step + 2];
      for (int j = 0; j < sizes.units.length; j++) {
        double over = (double) (sizes.units[j] % step) / step;
        all[sizes.units[j] / step] += sizes.chance[j] * (1 - over);
        all[sizes.units[j] / step + 1] += sizes.chance[j] * over;
      }
      none = all[0];
      cell = IntStream.range(1, all.length).filter(c -> all[c] > 0).toArray();
      chance = new double[cell.length];
      Arrays.setAll(chance, j -> all[cell[j]]);
    }

    /** The chance of a sum of 0 can underflow, so the terms are kept in a scale of their own. */
    double[] compound(double orders, double shape, int cells) {
      double odds = orders / shape;
      double factor = odds / (1 + odds * (1 - none));
      double logScale = -shape * Math.log1p(odds * (1 - none));
      double[] sum = new double[cells];
      sum[0] = 1;
      int firstAlive = 0;
      for (int c = 1; c < cells; c++) {
        double plain = 0;
        double weighted = 0;
        for (int j = 0; j < cell.length && cell[j] <= c; j++) {
          double term = chance[j] * sum[c - cell[j]];
          plain += term;
          weighted += term * cell[j];
        }
        sum[c] = factor * (plain + (shape - 1) * weighted / c);
        if (sum[c] > RESCALE) {
          for (int earlier = firstAlive; earlier <= c; earlier++) {
            sum[earlier] /= RESCALE;
          }
          while (sum[firstAlive] == 0) {
            firstAlive++;
          }
          logScale += Math.log(RESCALE);
        }
      }
      double scale = Math.exp(logScale);
      for (int c = 0; c < cells; c++) {
        sum[c] *= scale;
      }
      return sum;
    }

    /** The distribution of a sum with one more order. */
    double[] addedTo(double[] sum) {
      double[] more = new double[sum.length];
      for (int c = 0; c < sum.length; c++) {
        more[c] = none * sum[c] + arriving(sum, c);
      }
      return more;
    }

    /**
     * The mean number of the orders away whose last unit is at each place in the queue. Every order
     * starts at 0 or where another ends, but none starts where the whole queue ends.
     */
    double[] ordersEndingAt(double[] away) {
      double[] ends = new double[away.length];
      double[] starts = new double[away.length];
      for (int c = 0; c < away.length; c++) {
        double own = (c == 0 ? 1 : 0) - away[c];
        ends[c] = (none * own + arriving(starts, c)) / (1 - none);
        starts[c] = own + ends[c];
      }
      return ends;
    }

    private double arriving(double[] from, int c) {
      double sum = 0;
      for (int j = 0; j < cell.length && cell[j] <= c; j++) {
        sum += chance[j] * from[c - cell[j]];
      }
      return sum;
    }
  }
}
