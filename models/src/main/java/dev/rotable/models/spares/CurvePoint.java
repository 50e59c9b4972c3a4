package dev.rotable.models.spares;

import org.jspecify.annotations.Nullable;

/**
 * A line of the cost-effectiveness report.
 *
 * @param responseDays the system's mean supply response time
 * @param added in marginal analysis, the unit whose addition reached this point
 */
public record CurvePoint(
    double cost, double availability, double responseDays, @Nullable Addition added) {
  /** An item's new level at a site. */
  public record Addition(String reference, String site, int units) {}
}
