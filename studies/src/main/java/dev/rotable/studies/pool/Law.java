package dev.rotable.studies.pool;

/** The distribution to draw from: the one that fits best, a named one, or the one observed. */
public enum Law {
  FITTED,
  GEOMETRIC,
  POISSON,
  EMPIRICAL
}
