package dev.rotable.analytics.reliability;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.rules.Work;
import dev.rotable.ingest.flow.Key;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the live rates and the alerts need of one part's actions on one aircraft type in one month.
 * The database makes its own counts, in {@code tally.sql}, and the stream's tests hold them equal.
 */
record Tally(Slot slot, Counts counts) {

  record Slot(String partKey, @Nullable String aircraftType, int month) {}

  /**
   * In units: all, and those that give rates.
   *
   * @param ratedForms MAFs that report such an unscheduled removal, however many units each names
   */
  record Counts(
      long failures,
      long unscheduledRemovals,
      long ratedFailures,
      long ratedUnscheduledRemovals,
      long ratedForms) {
    Counts plus(Counts other) {
      return new Counts(
          failures + other.failures,
          unscheduledRemovals + other.unscheduledRemovals,
          ratedFailures + other.ratedFailures,
          ratedUnscheduledRemovals + other.ratedUnscheduledRemovals,
          ratedForms + other.ratedForms);
    }
  }

  static void of(Action action, Consumer<Tally> out) {
    String partKey = action.placement().partKey();
    if (partKey == null) {
      return;
    }
    int failures = action.isFailure() ? action.maf().quantity() : 0;
    int forms = action.work() == Work.UNSCHEDULED_REMOVAL ? 1 : 0;
    int removals = forms * action.maf().quantity();
    long rated = action.isCovered() && action.isFitted() ? 1 : 0;
    int month = Windows.month(action.maf().receivedAt().toLocalDate());
    out.accept(
        new Tally(
            new Slot(partKey, action.placement().aircraftType(), month),
            new Counts(failures, removals, rated * failures, rated * removals, rated * forms)));
  }

  Key series() {
    return Key.of(slot.partKey, slot.aircraftType);
  }

  Tally plus(Tally other) {
    return new Tally(slot, counts.plus(other.counts));
  }
}
