package dev.rotable.models.internal.screen;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** The chance that one subject has at least so many events, if it is like the others. */
public final class Excess {
  private Excess() {}

  /** Exact: each of all the events is the subject's with its share of the exposure. */
  public static double ofShare(long events, long allEvents, double share) {
    if (events <= 0 || !(share < 1)) {
      return 1;
    }
    return BinomialDistribution.of((int) Math.max(events, allEvents), Math.max(0, share))
        .survivalProbability((int) events - 1);
  }

  /** The same, for a subject that is expected to have so many at the rate of the others. */
  public static double overExpected(long events, double expected, long otherEvents) {
    return ofShare(events, events + otherEvents, expected / (expected + otherEvents));
  }

  /** With no exposure to go by: against the counts of its peers, however widely they scatter. */
  public static double amongPeers(long events, long peers, double sum, double sumOfSquares) {
    if (peers < 2) {
      return 1;
    }
    // Half an event is added, so that peers with none do not make one event impossible.
    double mean = (sum + 0.5) / peers;
    double variance = Math.max(mean, (sumOfSquares - sum * sum / peers) / (peers - 1));
    return new Count(mean, variance * (1 + 1.0 / peers)).chanceOfAtLeast(events);
  }

  /**
   * Fisher's exact test of whether a group has a larger share of the recent events than of the
   * earlier ones.
   *
   * @param odds by what factor a shift in flying alone would have raised the odds of the group
   */
  public static double inRecentShare(
      int recent, int allRecent, int earlier, int allEarlier, double odds) {
    var plain = HypergeometricDistribution.of(allRecent + allEarlier, recent + earlier, allRecent);
    int least = plain.getSupportLowerBound();
    double[] logWeights = new double[plain.getSupportUpperBound() - least + 1];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < logWeights.length; i++) {
      logWeights[i] = plain.logProbability(least + i) + i * Math.log(odds);
      largest = Math.max(largest, logWeights[i]);
    }
    double tail = 0;
    double all = 0;
    for (int i = 0; i < logWeights.length; i++) {
      double weight = Math.exp(logWeights[i] - largest);
      all += weight;
      tail += least + i >= recent ? weight : 0;
    }
    return tail / all;
  }
}
