package dev.rotable.analytics.job;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.Fleet;
import dev.rotable.analytics.fleet.internal.CoverageFact;
import dev.rotable.analytics.internal.fitment.FitmentFact;
import dev.rotable.analytics.match.PartMatching;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.analytics.rules.Disposition;
import dev.rotable.analytics.rules.Level;
import dev.rotable.analytics.rules.Work;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Lookup;
import dev.rotable.ingest.flow.Lookups;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the counting rules to one linked job whose parts are matched. */
public final class JobCounter {
  private final LinkedJob job;
  private final CountingRules rules;
  private final Lookups lookups;
  private final List<Member> onAircraft;
  private final List<Member> inShop;
  private final List<Member> requisitions;
  private final JobRelations relations;

  JobCounter(LinkedJob job, CountingRules rules, Lookups lookups) {
    this.job = job;
    this.rules = rules;
    this.lookups = lookups;
    List<Member> members = PartMatching.members(job, lookups);
    int mafs = job.onAircraft().size() + job.inShop().size();
    onAircraft = members.subList(0, job.onAircraft().size());
    inShop = members.subList(onAircraft.size(), mafs);
    requisitions = members.subList(mafs, members.size());
    relations = new JobRelations(onAircraft, inShop, rules);
  }

  /** The lookup must hold the part dictionary, the fleet's airframes and any fitment. */
  public static Changelog<Job> count(
      Changelog<LinkedJob> jobs, Lookup lookup, CountingRules rules) {
    return jobs.consult(
        "match and count jobs",
        LinkedJob::key,
        lookup,
        Job.class,
        (job, lookups, out) -> out.accept(new JobCounter(job, rules, lookups).count()));
  }

  Job count() {
    List<Action> actions = new ArrayList<>();
    List<Demand> demands = new ArrayList<>();
    Set<Member> requisitioned = relations.answeredBy(requisitions);
    Set<Member> foundGood =
        relations.answeredBy(
            inShop.stream().filter(shop -> rules.findsNoFault(shop.maf())).toList());
    boolean aborted = false;
    for (Member member : onAircraft) {
      MafFact maf = member.maf();
      Placement placement = place(member, onAircraft.get(0), member.namedParent());
      boolean isAbort = !aborted && rules.reportsAbort(maf);
      aborted |= isAbort;
      Work work = rules.work(maf);
      boolean isFailure = rules.reportsFailure(maf) && !foundGood.contains(member);
      boolean isCovered = isCovered(maf);
      actions.add(
          new Action(
              placement,
              Level.O,
              work,
              isFailure,
              isAbort,
              null,
              maf,
              isCovered,
              isFitted(placement, maf)));
      if (work.takesASpare() && !requisitioned.contains(member)) {
        long waitSeconds = Math.round(requireNonNullElse(maf.awpHours(), 0.0) * 3600);
        demands.add(
            new Demand(placement, maf.receivedAt().plusSeconds(waitSeconds), maf, isCovered));
      }
    }
    // What follows from a job is paid for by the hours flown when it began.
    Boolean isJobCovered = actions.isEmpty() ? null : actions.get(0).isCovered();
    inShop.forEach(member -> actions.add(shopAction(member, isJobCovered)));
    for (Member member : requisitions) {
      SupplyFact requisition = (SupplyFact) member.record();
      demands.add(
          new Demand(
              placeFollower(member),
              requisition.receivedAt(),
              requisition,
              isJobCovered == null ? isCovered(requisition) : isJobCovered));
    }
    return new Job(job.id(), actions, demands);
  }

  private Action shopAction(Member member, @Nullable Boolean isJobCovered) {
    MafFact maf = member.maf();
    Disposition disposition = rules.disposition(maf);
    Member removal = relations.removalOf(member);
    Induction induction =
        disposition == null
            ? null
            : Induction.of(maf, disposition, removal == null ? null : removal.record().openedAt());
    return new Action(
        placeFollower(member),
        rules.level(maf),
        rules.work(maf),
        false,
        false,
        induction,
        maf,
        isJobCovered == null ? isCovered(maf) : isJobCovered,
        true);
  }

  private boolean isCovered(JobFact record) {
    return record instanceof MafFact maf
        ? CoverageFact.Days.cover(
            maf.site(), maf.aircraft(), maf.aircraftType(), maf.receivedAt(), lookups)
        : CoverageFact.Days.cover(record.site(), null, null, record.openedAt(), lookups);
  }

  private boolean isFitted(Placement place, MafFact maf) {
    String partKey = place.partKey();
    return partKey == null
        || FitmentFact.explains(
            partKey,
            place.site(),
            maf.aircraft(),
            place.aircraftType(),
            maf.receivedAt().toLocalDate(),
            lookups);
  }

  private Placement placeFollower(Member member) {
    Member owner = relations.ownerOf(member);
    if (owner == null) {
      owner = inShop.isEmpty() ? member : inShop.get(0);
    }
    return place(
        member,
        owner,
        member.namedParent() != null ? member.namedParent() : relations.parentOf(member));
  }

  private Placement place(Member member, Member owner, @Nullable String parentKey) {
    JobFact own = member.record();
    JobFact inherited = owner.record();
    return new Placement(
        either(own.site(), inherited.site()),
        either(aircraftType(own), aircraftType(inherited)),
        either(wuc(own), wuc(inherited)),
        member.match(),
        Objects.equals(parentKey, member.match().partKey()) ? null : parentKey);
  }

  private @Nullable String aircraftType(JobFact record) {
    return record instanceof MafFact maf
        ? Fleet.typeOf(maf.aircraft(), maf.aircraftType(), lookups)
        : null;
  }

  private static @Nullable String wuc(JobFact record) {
    return record instanceof MafFact maf ? maf.wuc() : null;
  }

  private static @Nullable String either(@Nullable String own, @Nullable String inherited) {
    return own != null ? own : inherited;
  }
}
