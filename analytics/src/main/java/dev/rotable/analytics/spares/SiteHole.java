package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.job.Action;
import dev.rotable.analytics.job.Demand;
import dev.rotable.analytics.job.Induction;
import dev.rotable.analytics.job.Job;
import dev.rotable.analytics.rules.Level;
import dev.rotable.analytics.rules.Work;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft's wait for a part, or a cannibalization.
 *
 * @param partKey empty if no record of the job names a part
 */
record SiteHole(
    @Nullable String site,
    String partKey,
    @Nullable String aircraft,
    LocalDateTime happenedAt,
    double days,
    boolean isCannibalization)
    implements SiteInput {

  /** A shorter wait is the time to fetch the part from the shelf. */
  private static final double SHORTEST_DAYS = 0.5;

  /** From the hours awaiting parts on the job's MAFs or, without any, from its requisitions. */
  static void of(Job job, Consumer<SiteInput> out) {
    Action first = null;
    boolean hasHours = false;
    for (Action action : job.actions()) {
      if (action.level() == Level.O) {
        first = first == null ? action : first;
        double days = requireNonNullElse(action.maf().awpHours(), 0.0) / 24;
        boolean isCannibalization = action.work() == Work.CANNIBALIZATION;
        hasHours |= days > 0;
        if (days >= SHORTEST_DAYS || isCannibalization) {
          out.accept(
              new SiteHole(
                  action.placement().site(),
                  partKey(action, job),
                  action.maf().aircraft(),
                  action.maf().receivedAt(),
                  days,
                  isCannibalization));
        }
      }
    }
    if (!hasHours && (first != null || job.actions().isEmpty())) {
      for (Demand demand : job.demands()) {
        ofDemand(demand, first, out);
      }
    }
  }

  static double daysBetween(LocalDateTime from, LocalDateTime to) {
    return Math.max(0, ChronoUnit.SECONDS.between(from, to)) / Induction.Turnaround.SECONDS_A_DAY;
  }

  /** The aircraft waits until the part comes or its job is done, whichever is first. */
  private static void ofDemand(
      Demand demand, @Nullable Action onAircraft, Consumer<SiteInput> out) {
    LocalDateTime end = demand.filledAt();
    LocalDateTime done = onAircraft == null ? null : onAircraft.maf().completedAt();
    if (end == null || (done != null && done.isBefore(end))) {
      end = done;
    }
    double days = end == null ? 0 : daysBetween(demand.orderedAt(), end);
    if (days >= SHORTEST_DAYS && demand.placement().parentKey() == null) {
      out.accept(
          new SiteHole(
              demand.placement().site(),
              requireNonNullElse(demand.placement().partKey(), ""),
              onAircraft == null ? null : onAircraft.maf().aircraft(),
              demand.orderedAt(),
              days,
              false));
    }
  }

  private static String partKey(Action action, Job job) {
    String own = action.placement().partKey();
    return requireNonNullElse(
        own != null || job.demands().isEmpty() ? own : job.demands().get(0).placement().partKey(),
        "");
  }
}
