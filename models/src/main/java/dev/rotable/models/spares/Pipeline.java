package dev.rotable.models.spares;

import dev.rotable.models.Require;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The number of units in repair or on order: Poisson if the variance equals the mean, and negative
 * binomial if it is larger.
 */
record Pipeline(double mean, double variance) {
  /** Up to here, adding terms from zero is quick and cannot underflow. */
  private static final int SHORT_SUM = 64;

  Pipeline {
    if (!(mean >= 0 && variance >= mean && Double.isFinite(variance))) {
      Require.nonNegative("pipeline mean", mean);
      Require.that(false, "pipeline variance", variance, "finite and >= the mean");
    }
  }

  static Pipeline poisson(double mean) {
    return new Pipeline(mean, mean);
  }

  /** The moments of max(0, X - stock), which follow from P(X = stock) and P(X > stock). */
  Backorders backorders(int stock) {
    if (stock < 0) {
      Require.nonNegative("stock", stock);
    }
    if (mean == 0) {
      return Backorders.NONE;
    }
    double a = dispersion();
    double b = mean * (1 - a);
    double exactly;
    double beyond;
    if (mean <= SHORT_SUM && stock <= SHORT_SUM) {
      exactly = chanceOfNone(a);
      beyond = 1 - exactly;
      for (int x = 0; x < stock; x++) {
        exactly *= (a * x + b) / (x + 1);
        beyond -= exactly;
      }
    } else if (a == 0) {
      exactly = RegularizedGamma.P.derivative(stock + 1.0, mean);
      beyond = RegularizedGamma.P.value(stock + 1.0, mean);
    } else {
      exactly = RegularizedBeta.derivative(a, stock + 1.0, b / a) * (1 - a) / (stock + b / a);
      beyond = RegularizedBeta.value(a, stock + 1.0, b / a);
    }
    beyond = Math.max(0, beyond);
    double first = Math.max(0, (mean - stock) * beyond + (a * stock + b) * exactly / (1 - a));
    double second = (mean - stock) * first + (first + stock * beyond) / (1 - a);
    return new Backorders(first, Math.max(0, second - first * first), beyond);
  }

  /** The chance that a demand finds a unit on the shelf. */
  double fillRate(int stock) {
    return stock == 0 ? 0 : 1 - backorders(stock - 1).probability();
  }

  /** The smallest stock at which the chance of any backorder is at most the risk. */
  int stockForRisk(double risk) {
    double allowed = Math.max(risk, Backorders.NEGLIGIBLE);
    if (mean == 0 || allowed >= 1) {
      return 0;
    }
    if (mean <= SHORT_SUM) {
      double a = dispersion();
      double exactly = chanceOfNone(a);
      double beyond = 1 - exactly;
      for (int x = 0; x <= SHORT_SUM; x++) {
        if (beyond <= allowed) {
          return x;
        }
        exactly *= (a * x + mean * (1 - a)) / (x + 1);
        beyond -= exactly;
      }
    }
    int tooFew = -1;
    int enough = (int) Math.min(mean + Math.sqrt(variance) + 1, 1 << 29);
    while (enough < 1 << 29 && backorders(enough).probability() > allowed) {
      tooFew = enough;
      enough *= 2;
    }
    while (enough - tooFew > 1) {
      int middle = tooFew + (enough - tooFew) / 2;
      if (backorders(middle).probability() > allowed) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  /** The a of P(x + 1) = P(x) (a x + b) / (x + 1). Zero is Poisson. */
  private double dispersion() {
    double a = 1 - mean / variance;
    return a < 1e-9 ? 0 : Math.min(a, 1 - 1e-9);
  }

  private double chanceOfNone(double a) {
    return Math.exp(a == 0 ? -mean : mean * (1 - a) / a * Math.log1p(-a));
  }
}
