package dev.rotable.analytics.rules;

/** How an induction ended. */
public enum Disposition {
  REPAIRED,
  BCM,
  OPEN
}
