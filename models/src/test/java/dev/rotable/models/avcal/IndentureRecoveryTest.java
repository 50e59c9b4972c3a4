package dev.rotable.models.avcal;

import static dev.rotable.models.avcal.Cases.JET;
import static dev.rotable.models.avcal.Cases.START;
import static dev.rotable.models.avcal.Parent.UNKNOWN;
import static dev.rotable.models.avcal.Parent.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.avcal.IndentureFault.Kind;
import dev.rotable.models.avcal.Induction.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IndentureRecoveryTest {
  private static final Map<String, Long> TWO_TYPES = Map.of("JET", 1000L, "HELO", 1000L);

  private final List<Demand> demands = new ArrayList<>();
  private final Map<String, List<Induction>> inductions = new HashMap<>();

  @Test
  void recoversTheFactorsOfFigure2() {
    for (int job = 0; job < 10; job++) {
      demand("1", JET, job, 1);
      induct("1", JET, job, job == 9 ? Outcome.BCM : Outcome.REPAIRED);
    }
    demand("2", part("1"), 0, 1);
    for (int job = 0; job < 3; job++) {
      demand("3", part("1"), job, 2);
    }

    IndentureRecovery recovery = recover(TWO_TYPES);

    assertThat(recovery.indenture().links())
        .containsExactly(
            new Link("1", JET, 0.01, 1),
            new Link("2", part("1"), 0.1, 1),
            new Link("3", part("1"), 0.6, 0.5));
    assertThat(recovery.indenture().parts())
        .containsExactly(
            Cases.part("1", 0.1, 0), Cases.subPart("2", 1, 0), Cases.subPart("3", 1, 0));
    assertThat(recovery.faults()).isEmpty();
  }

  @Test
  void scalesForLostRemovalFormsAsForThePublishedInertialUnit() {
    for (int job = 0; job < 210; job++) {
      induct("IMU", JET, job, Outcome.REPAIRED);
      if (job < 146) {
        demand("IMU", job < 72 ? JET : Parent.aircraft("HELO"), job, 1);
      }
    }
    Link onJet = recover(Map.of("JET", 1622L, "HELO", 900L)).indenture().links().get(1);
    assertThat(onJet.removalRate()).isCloseTo(72.0 / 1622 * 210 / 146, within(1e-15));
    assertThat(onJet.repairsPerDemand()).isEqualTo(1);
  }

  @Test
  void scalingStartsAtExactlyFourFifths() {
    Part part = Cases.part("A", 0, 0);
    assertThat(new PartActivity(part, new FillRate(12, 0), 12, 15, 15, 0).removals()).isEqualTo(15);
    assertThat(new PartActivity(part, new FillRate(13, 0), 13, 15, 15, 0).removals()).isEqualTo(13);
  }

  @Test
  void subPartOrderedForAFailedRepairHaltsNothing() {
    for (int job = 0; job < 2; job++) {
      demand("A", JET, job, 1);
      induct("A", JET, job, job == 0 ? Outcome.BCM : Outcome.REPAIRED);
      demand("B", part("A"), job, 1);
    }
    assertThat(recover(TWO_TYPES).indenture().links())
        .contains(new Link("B", part("A"), 1, 0.5, 1));
  }

  @Test
  void cycleIsCutAtItsWeakestLinkAndKeepsItsDemands() {
    for (int job = 0; job < 3; job++) {
      demand("A", JET, job, 1);
      induct("A", JET, job, Outcome.REPAIRED);
      demand("B", part("A"), job, 1);
      induct("B", part("A"), job, Outcome.REPAIRED);
    }
    demand("A", part("B"), 0, 1);

    IndentureRecovery recovery = recover(TWO_TYPES);

    assertThat(recovery.faults())
        .containsExactly(new IndentureFault(Kind.CYCLE, "A", part("B"), 1));
    assertThat(recovery.indenture().links()).contains(new Link("A", UNKNOWN, 0.0005, 0, 1));
  }

  @Test
  void everyKindOfOrphanIsReported() {
    demand("A", JET, 1, 1);
    demand("A", UNKNOWN, 2, 1);
    demand("B", part("GHOST"), 3, 1);
    demand("C", Parent.aircraft("BLIMP"), 4, 1);
    induct("D", JET, 5, Outcome.REPAIRED);
    demand("E", UNKNOWN, 6, 4);
    demand("F", part("A"), 1, 1);

    IndentureRecovery recovery = recover(TWO_TYPES);

    assertThat(recovery.faults())
        .containsExactly(
            new IndentureFault(Kind.SHARED_AMONG_PARENTS, "A", UNKNOWN, 1),
            new IndentureFault(Kind.PARENT_NOT_SEEN, "B", part("GHOST"), 1),
            new IndentureFault(Kind.PARENT_NOT_FLOWN, "C", Parent.aircraft("BLIMP"), 1),
            new IndentureFault(Kind.PLACED_BY_INDUCTIONS, "D", JET, 1),
            new IndentureFault(Kind.NO_PARENT, "E", UNKNOWN, 4),
            new IndentureFault(Kind.PARENT_NOT_INDUCTED, "F", part("A"), 1));
    assertThat(recovery.indenture().links())
        .contains(new Link("A", JET, 0.002, 1), new Link("D", JET, 0.001, 1));
  }

  @Test
  void orphanGoesToTheOnlyTypeThatFlew() {
    demand("A", UNKNOWN, 1, 2);
    IndentureRecovery recovery = recover(Map.of("JET", 100L));
    assertThat(recovery.indenture().links()).containsExactly(new Link("A", JET, 0.02, 0.5));
    assertThat(recovery.faults())
        .containsExactly(new IndentureFault(Kind.PLACED_ON_ONLY_TYPE, "A", JET, 2));
  }

  @Property(seed = "1989")
  void anyTangleOfConsumablesKeepsItsDemandsWhateverTheirOrder(@ForAll long seed) {
    Random random = new Random(seed);
    demands.clear();
    for (int job = 0; job < 40; job++) {
      List<Parent> parents = List.of(JET, UNKNOWN, part("P" + random.nextInt(10)));
      Parent parent = parents.get(Math.min(2, random.nextInt(6)));
      demand("P" + random.nextInt(8), parent, job, 1 + random.nextInt(3));
    }
    Indenture indenture = recover(TWO_TYPES).indenture();
    Operation asFlown =
        new Operation(indenture, List.of(Cases.type("JET", 10), Cases.type("HELO", 10)));
    Backorders replay = new Backorders(asFlown, new Scenario("none", Map.of()), 100);

    for (Part part : indenture.parts()) {
      int demanded =
          demands.stream().filter(d -> d.part().equals(part.key())).mapToInt(Demand::units).sum();
      assertThat(replay.demands(part.key())).isCloseTo(demanded, within(1e-9));
    }
    Collections.shuffle(demands, random);
    assertThat(recover(TWO_TYPES).indenture().links()).isEqualTo(indenture.links());
  }

  private IndentureRecovery recover(Map<String, Long> sorties) {
    Set<String> keys = new TreeSet<>(inductions.keySet());
    demands.forEach(demand -> keys.add(demand.part()));
    demands.stream()
        .filter(demand -> demand.parent().kind() == Parent.Kind.PART)
        .forEach(demand -> keys.add(demand.parent().name()));
    List<PartActivity> parts = new ArrayList<>();
    List<Usage> usages = new ArrayList<>();
    for (String key : keys) {
      List<Demand> own = demands.stream().filter(d -> d.part().equals(key)).toList();
      PartHistory history = new PartHistory(key, own, inductions.getOrDefault(key, List.of()));
      if (history.activity().removals() > 0) {
        parts.add(history.activity());
      }
      usages.addAll(history.ownUsage());
      usages.addAll(
          history.subPartUsage(
              demands.stream()
                  .filter(d -> d.parent().equals(part(key)))
                  .map(d -> new Need(d.part(), d.job(), d.units()))
                  .toList()));
    }
    return new IndentureRecovery(parts, usages, sorties);
  }

  private void demand(String part, Parent parent, int job, int units) {
    demands.add(new Demand(part, parent, "J" + job, units, START, START, false));
  }

  private void induct(String part, Parent parent, int job, Outcome outcome) {
    inductions
        .computeIfAbsent(part, key -> new ArrayList<>())
        .add(new Induction(parent, "J" + job, 1, START.atStartOfDay(), null, outcome));
  }
}
