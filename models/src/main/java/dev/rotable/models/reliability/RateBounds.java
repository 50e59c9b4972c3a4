package dev.rotable.models.reliability;

import dev.rotable.models.Require;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Chi-square confidence bounds for events that occur at a constant rate, observed for a fixed time.
 * Instances remember their quantiles and are safe to share between threads.
 */
public final class RateBounds {
  private final double tail;
  private final Map<Long, Double> fewest = new ConcurrentHashMap<>();
  private final Map<Long, Double> most = new ConcurrentHashMap<>();

  private RateBounds(double tail) {
    this.tail = tail;
  }

  /** Bounds that together hold the true value with this probability. */
  public static RateBounds twoSided(double confidence) {
    return new RateBounds((1 - Require.confidence(confidence)) / 2);
  }

  /** Bounds of which each one alone holds with this probability. */
  public static RateBounds oneSided(double confidence) {
    return new RateBounds(1 - Require.confidence(confidence));
  }

  /** Lower bound on the expected number of events; 0 when none was seen. */
  public double fewestExpected(long events) {
    return Require.nonNegative("event count", events) == 0
        ? 0
        : fewest.computeIfAbsent(
            events, n -> ChiSquaredDistribution.of(2.0 * n).inverseCumulativeProbability(tail) / 2);
  }

  /** Upper bound on the expected number of events. */
  public double mostExpected(long events) {
    return most.computeIfAbsent(
        Require.nonNegative("event count", events),
        n -> ChiSquaredDistribution.of(2.0 * n + 2).inverseSurvivalProbability(tail) / 2);
  }

  /** Mean time between events. With no event only the lower bound exists. */
  public MeanTime meanTime(long events, double hours) {
    double lowerHours = Require.positive("hours", hours) / mostExpected(events);
    return events == 0
        ? new MeanTime(null, lowerHours, null)
        : new MeanTime(hours / events, lowerHours, hours / fewestExpected(events));
  }

  /** An MTBF or MTBUR with its bounds. */
  public record MeanTime(@Nullable Double hours, double lowerHours, @Nullable Double upperHours) {}
}
