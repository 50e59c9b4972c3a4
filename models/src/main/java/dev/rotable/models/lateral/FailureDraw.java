package dev.rotable.models.lateral;

/** How a sortie's failures are drawn. Both ways give the same distribution. */
public enum FailureDraw {
  /** One stream of failures for the whole aircraft, each then given to a unit by its rate. */
  SUPERPOSITION,
  /** One draw for every installed unit, as in the paper. It is slow, and kept as a check. */
  PER_PART
}
