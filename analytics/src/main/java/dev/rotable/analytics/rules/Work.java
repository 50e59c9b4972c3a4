package dev.rotable.analytics.rules;

/** What a MAF counts as, apart from being an induction. */
public enum Work {
  DIRECTIVE,
  CANNIBALIZATION,
  SCHEDULED_REMOVAL,
  REMOVAL_FOR_OTHER_WORK,
  UNSCHEDULED_REMOVAL,
  /** A failure that was put right on the aircraft. */
  AIRCRAFT_REPAIR,
  /** Anything else, shop and depot work included. */
  OTHER;

  public boolean isRemoval() {
    return takesASpare() || this == REMOVAL_FOR_OTHER_WORK;
  }

  public boolean takesASpare() {
    return this == SCHEDULED_REMOVAL || this == UNSCHEDULED_REMOVAL;
  }
}
