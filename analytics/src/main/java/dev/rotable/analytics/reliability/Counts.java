package dev.rotable.analytics.reliability;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.rules.Work;

/** What some actions add up to: all of them, and those that give rates. */
record Counts(
    long actions,
    long failures,
    long removals,
    long unscheduledRemovals,
    long noFaultFound,
    long cannibalizations,
    long aborts,
    long nanoManHours,
    Rated rated) {

  /**
   * Those in the covered hours.
   *
   * @param removalForms MAFs that report an unscheduled removal, however many units each names
   */
  record Rated(
      long actions, long failures, long unscheduledRemovals, long removalForms, long nanoManHours) {
    static final Rated NONE = new Rated(0, 0, 0, 0, 0);

    Rated plus(Rated other) {
      return new Rated(
          actions + other.actions,
          failures + other.failures,
          unscheduledRemovals + other.unscheduledRemovals,
          removalForms + other.removalForms,
          nanoManHours + other.nanoManHours);
    }
  }

  static Counts of(Action action, boolean isRated) {
    int units = action.maf().quantity();
    boolean unscheduled = action.work() == Work.UNSCHEDULED_REMOVAL;
    long failures = action.isFailure() ? units : 0;
    long nanoManHours = Hours.toNanos(action.maf().manHours());
    return new Counts(
        1,
        failures,
        action.work().isRemoval() ? units : 0,
        unscheduled ? units : 0,
        unscheduled && !action.isFailure() ? units : 0,
        action.work() == Work.CANNIBALIZATION ? units : 0,
        action.isAbort() ? 1 : 0,
        nanoManHours,
        isRated
            ? new Rated(1, failures, unscheduled ? units : 0, unscheduled ? 1 : 0, nanoManHours)
            : Rated.NONE);
  }

  Counts plus(Counts other) {
    return new Counts(
        actions + other.actions,
        failures + other.failures,
        removals + other.removals,
        unscheduledRemovals + other.unscheduledRemovals,
        noFaultFound + other.noFaultFound,
        cannibalizations + other.cannibalizations,
        aborts + other.aborts,
        nanoManHours + other.nanoManHours,
        rated.plus(other.rated));
  }
}
