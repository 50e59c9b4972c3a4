package dev.rotable.analytics.job;

import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.SupplyFact;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the part that a job's shop had in repair at a time, without looking at every repair. */
final class InRepair {
  private final Map<String, Repairs> bySuffix = new HashMap<>(4);

  /** The MAFs are in order of time. */
  InRepair(List<Member> inShop) {
    for (int place = 0; place < inShop.size(); place++) {
      Member repair = inShop.get(place);
      if (repair.match().partKey() != null) {
        bySuffix
            .computeIfAbsent(repair.record().jcnSuffix(), unused -> new Repairs())
            .add(repair, place);
      }
    }
  }

  /**
   * The different part in repair when the follower was ordered or inducted. Of several, it is the
   * one nearest by JCN suffix, and then the one inducted last.
   */
  @Nullable String holderOf(Member follower) {
    String suffix = follower.record().jcnSuffix();
    Repair best = null;
    int bestNearness = 0;
    for (Map.Entry<String, Repairs> own : bySuffix.entrySet()) {
      String its = own.getKey();
      // A shop MAF's parent is never one with a longer suffix, nor its sibling (A and B).
      boolean isAbove = follower.record() instanceof SupplyFact || suffix.startsWith(its);
      // A follower that names no part is the same part as all that share its suffix.
      boolean isItself = follower.match().partKey() == null && suffix.equals(its);
      Repair open = isAbove && !isItself ? own.getValue().latestOpen(follower) : null;
      int nearness = suffix.isEmpty() ? 0 : suffix.startsWith(its) ? its.length() : -1;
      if (open != null
          && (best == null
              || nearness > bestNearness
              || (nearness == bestNearness && open.place > best.place))) {
        best = open;
        bestNearness = nearness;
      }
    }
    return best == null ? null : best.member.match().partKey();
  }

  /**
   * A repair, and where a search backwards goes on if this one will not do.
   *
   * @param endsLater the index of the nearest earlier repair that ends later, or -1
   * @param otherPart likewise, of the nearest that is of another part
   */
  private record Repair(
      Member member, int place, LocalDateTime end, int endsLater, int otherPart) {}

  private static final class Repairs {
    private final List<Member> members = new ArrayList<>(2);
    private final List<Repair> repairs = new ArrayList<>(2);

    void add(Member member, int place) {
      LocalDateTime completedAt = member.maf().completedAt();
      LocalDateTime end =
          completedAt == null ? LocalDateTime.MAX : JobFact.latestMeaning(completedAt);
      int last = repairs.size() - 1;
      int endsLater = last;
      while (endsLater >= 0 && !repairs.get(endsLater).end.isAfter(end)) {
        endsLater = repairs.get(endsLater).endsLater;
      }
      int otherPart =
          last >= 0 && member.isSamePartAs(members.get(last)) ? repairs.get(last).otherPart : last;
      members.add(member);
      repairs.add(new Repair(member, place, end, endsLater, otherPart));
    }

    @Nullable Repair latestOpen(Member follower) {
      LocalDateTime time = follower.record().openedAt();
      int index = Earlier.countUntil(JobFact.latestMeaning(time), members) - 1;
      while (index >= 0) {
        Repair repair = repairs.get(index);
        if (repair.end.isBefore(time)) {
          index = repair.endsLater;
        } else if (repair.member.isSamePartAs(follower)) {
          index = repair.otherPart;
        } else {
          return repair;
        }
      }
      return null;
    }
  }
}
