package dev.rotable.analytics.reliability;

import java.io.Serializable;

/**
 * How sure the statistics are asked to be.
 *
 * @param confidence two-sided, of the bounds on MTBF and MTBUR
 * @param falseDiscoveryRate the expected share of a month's alerts that are chance
 */
public record ReliabilitySettings(double confidence, double falseDiscoveryRate)
    implements Serializable {

  /** At 80% two-sided, the lower bound alone is the customary 90% one. */
  public static final ReliabilitySettings DEFAULTS = new ReliabilitySettings(0.8, 0.05);
}
