package dev.rotable.analytics.job;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.rules.Disposition;
import dev.rotable.analytics.rules.Work;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.log.Origin;
import org.jspecify.annotations.Nullable;

/** Writes what the analysis decided about each MAF and requisition, to be joined to the log. */
public final class JobTables {
  private JobTables() {}

  public static void write(Changelog<Job> jobs, Results results) {
    results.stage(
        "maf_verdict",
        jobs.flatMap(
            MafVerdict.class,
            (job, out) -> job.actions().forEach(action -> out.accept(verdict(job, action)))));
    results.stage(
        "supply_verdict",
        jobs.flatMap(
            SupplyVerdict.class,
            (job, out) ->
                job.demands().stream()
                    .filter(demand -> demand.record() instanceof SupplyFact)
                    .forEach(demand -> out.accept(verdict(job, demand)))));
  }

  private static MafVerdict verdict(Job job, Action action) {
    Placement place = action.placement();
    Induction induction = action.induction();
    Induction.Turnaround turnaround = induction == null ? null : induction.turnaround();
    Origin origin = action.maf().origin();
    return new MafVerdict(
        origin.feed(),
        origin.row(),
        job.id(),
        place.site(),
        place.aircraftType(),
        place.wuc(),
        place.partKey(),
        place.match().niin(),
        place.match().method(),
        place.match().evidence(),
        place.parentKey(),
        action.level().name(),
        action.work(),
        action.isFailure(),
        action.isAbort(),
        induction == null ? null : induction.disposition(),
        turnaround == null ? null : turnaround.days(),
        action.isCovered(),
        action.isFitted());
  }

  private static SupplyVerdict verdict(Job job, Demand demand) {
    Placement place = demand.placement();
    Origin origin = demand.record().origin();
    return new SupplyVerdict(
        origin.feed(),
        origin.row(),
        job.id(),
        place.site(),
        place.aircraftType(),
        place.partKey(),
        place.match().niin(),
        place.match().method(),
        place.match().evidence(),
        place.parentKey());
  }

  record MafVerdict(
      long feed,
      long sourceRow,
      @Nullable String jobId,
      @Nullable String site,
      @Nullable String aircraftType,
      @Nullable String wuc,
      @Nullable String partKey,
      @Nullable String niin,
      String matchMethod,
      @Nullable String matchEvidence,
      @Nullable String parentKey,
      String level,
      Work work,
      boolean isFailure,
      boolean isAbort,
      @Nullable Disposition disposition,
      @Nullable Double turnaroundDays,
      boolean isCovered,
      boolean isFitted) {}

  record SupplyVerdict(
      long feed,
      long sourceRow,
      @Nullable String jobId,
      @Nullable String site,
      @Nullable String aircraftType,
      @Nullable String partKey,
      @Nullable String niin,
      String matchMethod,
      @Nullable String matchEvidence,
      @Nullable String parentKey) {}
}
