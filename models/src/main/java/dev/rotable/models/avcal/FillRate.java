package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.math.BigInteger;

/** The share of demands filled from the shelf, kept as a fraction so that it compares exactly. */
public record FillRate(long demands, long stockouts) {
  public FillRate {
    Require.nonNegative("demands", demands);
    Require.that(
        stockouts >= 0 && stockouts <= demands, "stockouts", stockouts, "from 0 to " + demands);
  }

  /**
   * The most stockouts that another run of demands may have and fill at least as often as this one.
   * A rate with no demands saw no stockout, and allows none.
   */
  long stockoutsAllowedIn(long otherDemands) {
    if (demands == 0) {
      return 0;
    }
    return BigInteger.valueOf(stockouts)
        .multiply(BigInteger.valueOf(otherDemands))
        .divide(BigInteger.valueOf(demands))
        .longValueExact();
  }
}
