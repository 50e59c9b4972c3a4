package dev.rotable.models.spares.allowance;

import java.util.List;

/**
 * The typical size of a part's orders: their geometric mean, drawn toward that of parts of its
 * price, since cheap parts are ordered by the handful. How far it is drawn is Buhlmann's
 * credibility: not at all at a site where a part's orders are always of one size.
 */
final class TypicalSizes {
  /** Fewer parts cannot tell how size goes with price. */
  private static final int FEWEST_PARTS = 30;

  private final double meanPrice;
  private final double meanSize;
  private final double slope;

  /** The price counts as so many orders. */
  private final double weight;

  /** From the orders before a month. Prices and sizes are taken as logarithms throughout. */
  TypicalSizes(List<PartLog> logs, int origin) {
    int parts = 0;
    double prices = 0;
    double sizes = 0;
    double squaredPrices = 0;
    double squaredSizes = 0;
    double products = 0;
    double within = 0;
    double repeats = 0;
    double inverseOrders = 0;
    for (PartLog log : logs) {
      int orders = log.ordersBefore(origin);
      if (orders > 0) {
        double price = Math.log(log.price());
        double size = sumOfLogs(log, orders) / orders;
        for (int k = 0; k < orders; k++) {
          within += Math.pow(Math.log(log.units[k]) - size, 2);
        }
        parts++;
        repeats += orders - 1;
        inverseOrders += 1.0 / orders;
        prices += price;
        sizes += size;
        squaredPrices += price * price;
        squaredSizes += size * size;
        products += price * size;
      }
    }
    meanPrice = prices / Math.max(1, parts);
    meanSize = sizes / Math.max(1, parts);
    double priceSpread = squaredPrices - prices * meanPrice;
    slope = priceSpread < 1e-6 ? 0 : (products - prices * meanSize) / priceSpread;
    within /= Math.max(1, repeats);
    double between =
        (squaredSizes - sizes * meanSize - slope * slope * priceSpread - within * inverseOrders)
            / parts;
    weight = parts < FEWEST_PARTS || within < 1e-9 ? 0 : within / Math.max(between, within / 100);
  }

  /** Of a part with so many orders, at least one, whose sizes have this sum of logarithms. */
  double of(PartLog log, int orders, double sumOfLogs) {
    return Math.exp((sumOfLogs + weight * byPrice(log)) / (orders + weight));
  }

  /** Such a part's orders have less room to grow. Never true where the price tells nothing. */
  boolean isLargeForItsPrice(PartLog log, double typical) {
    return weight > 0 && Math.log(typical) > byPrice(log);
  }

  double ofItsPrice(PartLog log) {
    return Math.exp(byPrice(log));
  }

  private double byPrice(PartLog log) {
    return Math.max(0, meanSize + slope * (Math.log(log.price()) - meanPrice));
  }

  static double sumOfLogs(PartLog log, int orders) {
    double sum = 0;
    for (int k = 0; k < orders; k++) {
      sum += Math.log(log.units[k]);
    }
    return sum;
  }
}
