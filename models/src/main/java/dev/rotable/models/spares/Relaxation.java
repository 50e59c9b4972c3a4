package dev.rotable.models.spares;

/**
 * A lower bound on the value of a family too large to search whole.
 *
 * <p>A Poisson pipeline leaves no more backorders than a negative binomial one of the same mean. So
 * a point's least value lies above a straight line in that mean, and the line's slope becomes a
 * price on the backorders of its sources, which are then bounded in the same way.
 */
final class Relaxation {
  private static final int HALVINGS = 14;

  private Relaxation() {}

  static double bound(Family family, double price) {
    double[] longest = new double[family.size()];
    for (int p = 0; p < longest.length; p++) {
      longest[p] = family.point(p).flow().ownPipeline();
      for (Point.Source source : family.point(p).sources()) {
        longest[p] += source.share() * longest[source.point()];
      }
    }
    double[] prices = new double[family.size()];
    double bound = 0;
    for (int p = family.size() - 1; p >= 0; p--) {
      Point point = family.point(p);
      double own = prices[p] + price * point.weight();
      double shortest = point.flow().ownPipeline();
      if (longest[p] <= shortest) {
        bound += leastValue(point, own, shortest);
        continue;
      }
      double rise = leastValue(point, own, longest[p]) - leastValue(point, own, shortest);
      double slope = Math.max(0, rise / (longest[p] - shortest));
      double intercept = Double.POSITIVE_INFINITY;
      int most = point.cheapestLevel(Pipeline.poisson(longest[p]), own);
      for (int level = point.cheapestLevel(Pipeline.poisson(shortest), own);
          level <= most;
          level++) {
        intercept =
            Math.min(
                intercept, point.cost(level) + lowest(level, own, slope, shortest, longest[p]));
      }
      bound += intercept + slope * shortest;
      for (Point.Source source : point.sources()) {
        prices[source.point()] += slope * source.share();
      }
    }
    return bound;
  }

  private static double leastValue(Point point, double price, double mean) {
    Pipeline pipeline = Pipeline.poisson(mean);
    int level = point.cheapestLevel(pipeline, price);
    return point.cost(level) + price * pipeline.backorders(level).mean();
  }

  /** No more than the least of price x backorders - slope x mean, which is convex in the mean. */
  private static double lowest(int level, double price, double slope, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (price * (1 - Pipeline.poisson(middle).fillRate(level)) < slope) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return price * Pipeline.poisson(low).backorders(level).mean() - slope * high;
  }
}
