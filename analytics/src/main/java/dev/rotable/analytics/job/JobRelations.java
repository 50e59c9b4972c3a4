package dev.rotable.analytics.job;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.MafFact;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which records of a job answer which, and which part sits inside which. */
final class JobRelations {
  private final Earlier onAircraft;
  private final Earlier removals;
  private final InRepair inRepair;
  private final Set<String> removedParts = new HashSet<>(4);

  /** The JCN suffixes of the removals that name a part. */
  private final Set<String> removedSuffixes = new HashSet<>(4);

  JobRelations(List<Member> onAircraft, List<Member> inShop, CountingRules rules) {
    List<Member> removed = new ArrayList<>(onAircraft.size());
    for (Member member : onAircraft) {
      if (rules.work(member.maf()).isRemoval()) {
        removed.add(member);
        if (member.match().partKey() != null) {
          removedParts.add(member.match().partKey());
          removedSuffixes.add(member.record().jcnSuffix());
        }
      }
    }
    this.onAircraft = new Earlier(onAircraft);
    this.removals = new Earlier(removed);
    this.inRepair = new InRepair(inShop);
  }

  /** The latest removal, not after this shop MAF or requisition, of its unit, else of its part. */
  @Nullable Member removalOf(Member follower) {
    Member sameUnit = removalOfSameUnit(follower);
    return sameUnit != null ? sameUnit : removals.latestOfPart(follower, null);
  }

  /** The O-level MAF that a shop MAF or requisition takes its site, aircraft and WUC from. */
  @Nullable Member ownerOf(Member follower) {
    Member samePart = onAircraft.latestOfPart(follower, null);
    return samePart != null ? samePart : onAircraft.latest(follower);
  }

  /**
   * The removals that these followers are about, with any twins that no serial number tells apart.
   */
  Set<Member> answeredBy(List<Member> followers) {
    record Question(
        LocalDateTime time, @Nullable String partKey, String suffix, @Nullable String serial) {}
    if (followers.isEmpty()) {
      return Set.of();
    }
    Set<Member> answered = Collections.newSetFromMap(new IdentityHashMap<>(followers.size()));
    Set<Question> asked = new HashSet<>();
    for (Member follower : followers) {
      Member sameUnit = removalOfSameUnit(follower);
      Member its = sameUnit != null ? sameUnit : removals.latestOfPart(follower, null);
      if (its != null) {
        LocalDateTime time = its.record().openedAt();
        String serial = sameUnit == null ? null : sameUnit.maf().serialNumber();
        if (answered.isEmpty()
            || asked.add(
                new Question(
                    time, follower.match().partKey(), follower.record().jcnSuffix(), serial))) {
          removals.forEachAt(time, follower, serial, answered::add);
        }
      }
    }
    return answered;
  }

  /** The part that the shop had in repair, unless the follower's own came off the aircraft. */
  @Nullable String parentOf(Member follower) {
    String partKey = follower.match().partKey();
    boolean cameOff =
        partKey == null
            ? removedSuffixes.contains(follower.record().jcnSuffix())
            : removedParts.contains(partKey);
    return cameOff ? null : inRepair.holderOf(follower);
  }

  private @Nullable Member removalOfSameUnit(Member follower) {
    String serial = follower.record() instanceof MafFact maf ? maf.serialNumber() : null;
    return serial == null ? null : removals.latestOfPart(follower, serial);
  }
}
