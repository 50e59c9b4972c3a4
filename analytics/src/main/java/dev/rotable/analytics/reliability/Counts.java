package dev.rotable.analytics.reliability;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.rules.Work;

/**
 * What some actions add up to.
 *
 * @param removalForms MAFs that report an unscheduled removal, however many units each names
 */
record Counts(
    long actions,
    long failures,
    long removals,
    long unscheduledRemovals,
    long removalForms,
    long noFaultFound,
    long cannibalizations,
    long aborts,
    long nanoManHours) {

  static Counts of(Action action) {
    int units = action.maf().quantity();
    boolean unscheduled = action.work() == Work.UNSCHEDULED_REMOVAL;
    return new Counts(
        1,
        action.isFailure() ? units : 0,
        action.work().isRemoval() ? units : 0,
        unscheduled ? units : 0,
        unscheduled ? 1 : 0,
        unscheduled && !action.isFailure() ? units : 0,
        action.work() == Work.CANNIBALIZATION ? units : 0,
        action.isAbort() ? 1 : 0,
        Hours.toNanos(action.maf().manHours()));
  }

  Counts plus(Counts other) {
    return new Counts(
        actions + other.actions,
        failures + other.failures,
        removals + other.removals,
        unscheduledRemovals + other.unscheduledRemovals,
        removalForms + other.removalForms,
        noFaultFound + other.noFaultFound,
        cannibalizations + other.cannibalizations,
        aborts + other.aborts,
        nanoManHours + other.nanoManHours);
  }
}
