package dev.rotable.analytics.job;

import com.google.common.collect.Lists;
import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which records of a job answer which, and which part sits inside which. */
final class JobRelations {
  private final List<Member> onAircraft;
  private final List<Member> removals;
  private final List<Member> inShop;

  JobRelations(List<Member> onAircraft, List<Member> inShop, CountingRules rules) {
    this.onAircraft = onAircraft;
    this.removals = onAircraft.stream().filter(m -> rules.work(m.maf()).isRemoval()).toList();
    this.inShop = inShop;
  }

  /** The latest removal, not after this shop MAF or requisition, of its unit, else of its part. */
  @Nullable Member removalOf(Member follower) {
    Member sameUnit = removalOfSameUnit(follower);
    return sameUnit != null ? sameUnit : removalOfSamePart(follower);
  }

  /** The O-level MAF that a shop MAF or requisition takes its site, aircraft and WUC from. */
  @Nullable Member ownerOf(Member follower) {
    Member samePart = latestBefore(follower, onAircraft, follower::isSamePartAs);
    return samePart != null ? samePart : latestBefore(follower, onAircraft, any -> true);
  }

  /**
   * The removals that these followers are about, with any twins that no serial number tells apart.
   */
  Set<Member> answeredBy(List<Member> followers) {
    Set<Member> answered = Collections.newSetFromMap(new IdentityHashMap<>(removals.size()));
    for (Member follower : followers) {
      Member sameUnit = removalOfSameUnit(follower);
      Member its = sameUnit != null ? sameUnit : removalOfSamePart(follower);
      if (its != null) {
        LocalDateTime time = its.record().openedAt();
        for (int i = countUntil(time, removals) - 1;
            i >= 0 && removals.get(i).record().openedAt().equals(time);
            i--) {
          Member twin = removals.get(i);
          if (follower.isSamePartAs(twin)
              && (sameUnit == null
                  || Objects.equals(its.maf().serialNumber(), twin.maf().serialNumber()))) {
            answered.add(twin);
          }
        }
      }
    }
    return answered;
  }

  /**
   * The different part that the shop had in repair when this one was ordered or inducted. Of
   * several, it is the one nearest by JCN suffix, and then the one inducted last.
   */
  @Nullable String parentOf(Member follower) {
    if (removals.stream().anyMatch(r -> r.match().partKey() != null && follower.isSamePartAs(r))) {
      return null;
    }
    String suffix = follower.record().jcnSuffix();
    Member parent = null;
    for (Member repair : inShop) {
      if (couldHold(repair, follower, suffix)
          && (parent == null || nearness(repair, suffix) >= nearness(parent, suffix))) {
        parent = repair;
      }
    }
    return parent == null ? null : parent.match().partKey();
  }

  private @Nullable Member removalOfSamePart(Member follower) {
    return latestBefore(follower, removals, follower::isSamePartAs);
  }

  private @Nullable Member removalOfSameUnit(Member follower) {
    String serial = follower.record() instanceof MafFact maf ? maf.serialNumber() : null;
    return serial == null
        ? null
        : latestBefore(
            follower,
            removals,
            removal ->
                follower.isSamePartAs(removal) && serial.equals(removal.maf().serialNumber()));
  }

  private static boolean couldHold(Member repair, Member follower, String suffix) {
    LocalDateTime time = follower.record().openedAt();
    LocalDateTime completedAt = repair.maf().completedAt();
    // A shop MAF's parent is never one with a longer suffix, nor its sibling (A and B).
    boolean above =
        follower.record() instanceof SupplyFact || suffix.startsWith(repair.record().jcnSuffix());
    return above
        && repair.match().partKey() != null
        && !repair.isSamePartAs(follower)
        && !repair.record().openedAt().isAfter(JobFact.latestMeaning(time))
        && (completedAt == null || !JobFact.latestMeaning(completedAt).isBefore(time));
  }

  private static int nearness(Member repair, String suffix) {
    String its = repair.record().jcnSuffix();
    if (suffix.isEmpty()) {
      return 0;
    }
    return suffix.startsWith(its) ? its.length() : -1;
  }

  private static @Nullable Member latestBefore(
      Member follower, List<Member> candidates, Predicate<Member> fits) {
    LocalDateTime time = JobFact.latestMeaning(follower.record().openedAt());
    for (int i = countUntil(time, candidates) - 1; i >= 0; i--) {
      if (fits.test(candidates.get(i))) {
        return candidates.get(i);
      }
    }
    return null;
  }

  /** How many of the members, which are in order of time, are not after this time. */
  private static int countUntil(LocalDateTime time, List<Member> members) {
    List<LocalDateTime> times = Lists.transform(members, member -> member.record().openedAt());
    return -1
        - Collections.binarySearch(times, time, (held, sought) -> held.isAfter(sought) ? 1 : -1);
  }
}
