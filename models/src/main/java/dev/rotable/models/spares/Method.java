package dev.rotable.models.spares;

/** How a kit is chosen. */
public enum Method {
  /** The best kit, or one with a bound on its distance from the best. */
  OPTIMAL,
  /** ACIM's own: one unit at a time. */
  MARGINAL
}
