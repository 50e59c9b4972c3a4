package dev.rotable.models.internal.screen;

import dev.rotable.models.Require;
import dev.rotable.models.internal.Bounded;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * Two Poisson rates, before and after a change. Given the total, the events before are binomial,
 * which gives an exact test and Clopper and Pearson's (1934) bounds.
 */
public record RateChange(
    long eventsBefore, double hoursBefore, long eventsAfter, double hoursAfter) {

  public RateChange {
    Require.positive("hours before", hoursBefore);
    Require.positive("hours after", hoursAfter);
  }

  /** The mean time between events after, over that before. Infinite with no event after. */
  public Bounded gain(double confidence) {
    double tail = (1 - Require.confidence(confidence)) / 2;
    return new Bounded(
        (double) eventsBefore / eventsAfter * hoursAfter / hoursBefore,
        leastOdds(eventsBefore, eventsAfter, tail) * hoursAfter / hoursBefore,
        1 / leastOdds(eventsAfter, eventsBefore, tail) * hoursAfter / hoursBefore);
  }

  /** Two-sided: twice the smaller tail. */
  public double pValue() {
    long all = eventsBefore + eventsAfter;
    double shareBefore = hoursBefore / (hoursBefore + hoursAfter);
    double fewer = Excess.ofShare(eventsBefore, all, shareBefore);
    double more = Excess.ofShare(eventsAfter, all, 1 - shareBefore);
    return Math.min(1, 2 * Math.min(fewer, more));
  }

  private static double leastOdds(long events, long others, double tail) {
    if (events == 0) {
      return 0;
    }
    double share =
        BetaDistribution.of((double) events, others + 1.0).inverseCumulativeProbability(tail);
    return share / (1 - share);
  }
}
