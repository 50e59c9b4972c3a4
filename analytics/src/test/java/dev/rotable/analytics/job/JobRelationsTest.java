package dev.rotable.analytics.job;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.analytics.rules.CountingRules;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.match.Match;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The indexed searches against looking at every record. */
class JobRelationsTest {
  @Property(seed = "1", tries = 100)
  void searchesFindWhatAFullScanDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(60);
    List<Member> removals = members(random, "O", 1 + random.nextInt(size));
    List<Member> inShop = members(random, "I", size);
    JobRelations relations = new JobRelations(removals, inShop, CountingRules.defaults());

    for (Member follower :
        Stream.concat(inShop.stream(), members(random, "S", size).stream()).toList()) {
      String serial = follower.record() instanceof MafFact maf ? maf.serialNumber() : null;
      Member unit =
          serial == null
              ? null
              : latest(
                  follower,
                  removals,
                  it -> follower.isSamePartAs(it) && serial.equals(it.maf().serialNumber()));
      Member part = latest(follower, removals, follower::isSamePartAs);
      Member its = unit != null ? unit : part;
      assertThat(relations.removalOf(follower)).isSameAs(its);
      assertThat(relations.ownerOf(follower))
          .isSameAs(part != null ? part : latest(follower, removals, any -> true));
      assertThat(relations.parentOf(follower)).isEqualTo(parent(follower, removals, inShop));
      assertThat(relations.answeredBy(List.of(follower)).stream().toList())
          .containsExactlyInAnyOrderElementsOf(
              removals.stream()
                  .filter(
                      twin ->
                          its != null
                              && twin.record().openedAt().equals(its.record().openedAt())
                              && follower.isSamePartAs(twin))
                  .filter(twin -> unit == null || Objects.equals(serial, twin.maf().serialNumber()))
                  .toList());
    }
  }

  private static Member latest(Member follower, List<Member> all, Predicate<Member> fits) {
    return all.stream()
        .filter(it -> !isAfter(it, follower))
        .filter(fits)
        .reduce((first, second) -> second)
        .orElse(null);
  }

  private static boolean isAfter(Member member, Member follower) {
    return member.record().openedAt().isAfter(JobFact.latestMeaning(follower.record().openedAt()));
  }

  private static String parent(Member follower, List<Member> removals, List<Member> inShop) {
    if (removals.stream()
        .anyMatch(it -> it.match().partKey() != null && follower.isSamePartAs(it))) {
      return null;
    }
    String suffix = follower.record().jcnSuffix();
    return inShop.stream()
        .filter(
            it ->
                follower.record() instanceof SupplyFact
                    || suffix.startsWith(it.record().jcnSuffix()))
        .filter(
            it ->
                it.match().partKey() != null
                    && !it.isSamePartAs(follower)
                    && !isAfter(it, follower))
        .filter(
            it ->
                it.maf().completedAt() == null
                    || !JobFact.latestMeaning(it.maf().completedAt())
                        .isBefore(follower.record().openedAt()))
        .sorted(
            comparing(
                it ->
                    suffix.isEmpty()
                        ? 0
                        : suffix.startsWith(it.record().jcnSuffix())
                            ? it.record().jcnSuffix().length()
                            : -1))
        .reduce((first, second) -> second)
        .map(it -> it.match().partKey())
        .orElse(null);
  }

  private static List<Member> members(Random random, String level, int count) {
    return Stream.generate(
            () -> {
              String jcn = "AB1001001" + List.of("", "", "A", "B", "AA").get(random.nextInt(5));
              String part =
                  random.nextInt(6) == 0 ? null : "P" + random.nextInt(level.equals("O") ? 3 : 6);
              double day = random.nextInt(30) / 2.0;
              Double done = random.nextInt(8) == 0 ? null : day + random.nextInt(8) / 2.0;
              String serial = random.nextBoolean() ? null : "S" + random.nextInt(3);
              JobFact record =
                  level.equals("S")
                      ? Forms.order(jcn, part, day, null)
                      : Forms.maf(
                          jcn, level, part, serial, level.equals("O") ? "R" : "C", day, done);
              return new Member(record, new Match(part, null, "catalog", null), null);
            })
        .limit(count)
        .sorted(comparing(member -> member.record().openedAt()))
        .toList();
  }
}
