package dev.rotable.models.cost;

/**
 * What a fleet's jobs cost over the flying on record. The jobs are taken to arrive independently,
 * as a Poisson process in flight hours, each with its own cost.
 *
 * @param cost the sum of the jobs' costs
 * @param sumOfSquares the sum of their squares, which estimates the variance of {@code cost}
 */
public record CostHistory(double flightHours, double cost, double sumOfSquares) {
  public CostHistory {
    Domain.POSITIVE.check("recorded flight hours", flightHours);
    if (!(cost >= 0 && sumOfSquares >= 0 && Double.isFinite(cost + sumOfSquares))
        || (cost == 0) != (sumOfSquares == 0)) {
      throw new IllegalArgumentException(
          "Invalid cost history: sum %s, sum of squares %s (must be both 0 or both above 0)"
              .formatted(cost, sumOfSquares));
    }
  }
}
