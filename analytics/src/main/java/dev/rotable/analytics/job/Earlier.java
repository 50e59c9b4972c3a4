package dev.rotable.analytics.job;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.rotable.ingest.fact.JobFact;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, among some MAFs of a job in order of time, those about the same part as a later record.
 * Under a catch-all JCN there are thousands, so a long list is indexed.
 */
final class Earlier {
  private static final int LONGEST_UNINDEXED = 16;

  private static final List<Integer> EVERY_PLACE =
      IntStream.range(0, LONGEST_UNINDEXED).boxed().toList();

  private final List<Member> members;
  private final @Nullable ListMultimap<Entry, Integer> index;

  /**
   * The ways in which {@link Member#isSamePartAs} can hold. A null serial number stands for any.
   *
   * @param namesNoPart for a suffix: only the members without a part, or else all
   */
  private record Entry(
      @Nullable String partKey,
      @Nullable String suffix,
      boolean namesNoPart,
      @Nullable String serial) {}

  Earlier(List<Member> members) {
    this.members = members;
    index = members.size() > LONGEST_UNINDEXED ? index(members) : null;
  }

  /** The latest of any part that is not after the follower. */
  @Nullable Member latest(Member follower) {
    int count = countUntil(JobFact.latestMeaning(follower.record().openedAt()), members);
    return count == 0 ? null : members.get(count - 1);
  }

  /**
   * The latest of the follower's part, and of this serial number if one is given, that is not after
   * it.
   */
  @Nullable Member latestOfPart(Member follower, @Nullable String serial) {
    LocalDateTime time = JobFact.latestMeaning(follower.record().openedAt());
    int latest = -1;
    for (List<Integer> places : candidates(follower, serial)) {
      int i = countUntil(time, Lists.transform(places, members::get)) - 1;
      while (i >= 0 && !fits(members.get(places.get(i)), follower, serial)) {
        i--;
      }
      latest = i < 0 ? latest : Math.max(latest, places.get(i));
    }
    return latest < 0 ? null : members.get(latest);
  }

  /** Those of the follower's part, and of this serial number if one is given, at just this time. */
  void forEachAt(
      LocalDateTime time, Member follower, @Nullable String serial, Consumer<Member> visitor) {
    for (List<Integer> places : candidates(follower, serial)) {
      List<Member> own = Lists.transform(places, members::get);
      for (int i = countUntil(time, own) - 1;
          i >= 0 && own.get(i).record().openedAt().equals(time);
          i--) {
        if (fits(own.get(i), follower, serial)) {
          visitor.accept(own.get(i));
        }
      }
    }
  }

  /** How many of the members, which are in order of time, are not after this time. */
  static int countUntil(LocalDateTime time, List<Member> members) {
    List<LocalDateTime> times = Lists.transform(members, member -> member.record().openedAt());
    return -1
        - Collections.binarySearch(times, time, (held, sought) -> held.isAfter(sought) ? 1 : -1);
  }

  private static boolean fits(Member member, Member follower, @Nullable String serial) {
    return follower.isSamePartAs(member)
        && (serial == null || serial.equals(member.maf().serialNumber()));
  }

  private List<List<Integer>> candidates(Member follower, @Nullable String serial) {
    if (index == null) {
      return List.of(EVERY_PLACE.subList(0, members.size()));
    }
    String partKey = follower.match().partKey();
    List<Integer> bySuffix =
        index.get(new Entry(null, follower.record().jcnSuffix(), partKey != null, serial));
    return partKey == null
        ? List.of(bySuffix)
        : List.of(bySuffix, index.get(new Entry(partKey, null, false, serial)));
  }

  private static ListMultimap<Entry, Integer> index(List<Member> members) {
    ListMultimap<Entry, Integer> index = ArrayListMultimap.create();
    for (int place = 0; place < members.size(); place++) {
      Member member = members.get(place);
      file(index, member, null, place);
      if (member.maf().serialNumber() != null) {
        file(index, member, member.maf().serialNumber(), place);
      }
    }
    return index;
  }

  private static void file(
      ListMultimap<Entry, Integer> index, Member member, @Nullable String serial, int place) {
    String partKey = member.match().partKey();
    String suffix = member.record().jcnSuffix();
    index.put(new Entry(null, suffix, false, serial), place);
    index.put(
        partKey == null
            ? new Entry(null, suffix, true, serial)
            : new Entry(partKey, null, false, serial),
        place);
  }
}
