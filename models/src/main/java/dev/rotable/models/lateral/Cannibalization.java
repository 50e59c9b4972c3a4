package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.lateral.Tail.Hole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes parts from aircraft that face a long wait, where that puts another aircraft at the same
 * base back in the air. Aircraft that can fly are never robbed.
 */
final class Cannibalization {
  private final List<Part> parts;
  private final double thresholdHours;
  private final Agenda agenda;
  private final Fleet fleet;
  private final Supply supply;
  private final Log log;

  Cannibalization(Setup setup, Agenda agenda, Fleet fleet, Supply supply, Log log) {
    parts = setup.network.parts();
    thresholdHours = setup.policy.cannibalizationThresholdHours().orElseThrow();
    this.agenda = agenda;
    this.fleet = fleet;
    this.supply = supply;
    this.log = log;
  }

  /** Ends, because each round frees an aircraft or breaks one of the base's installed units. */
  void consolidate(int base) {
    boolean changed = true;
    while (changed) {
      changed = tryOneAircraft(base);
    }
  }

  /** Those due up soonest receive, and those due up last give. */
  private boolean tryOneAircraft(int base) {
    double now = agenda.now();
    List<Tail> down = new ArrayList<>(fleet.downAt(base));
    down.sort(Comparator.comparingDouble(tail -> tail.expectedUpHour(now)));
    List<Tail> donors = new ArrayList<>();
    for (Tail tail : down) {
      if (tail.expectedUpHour(now) - now >= thresholdHours) {
        donors.add(0, tail);
      }
    }
    for (Tail receiver : down) {
      if (receiver.holes.stream().allMatch(hole -> canSupply(donors, hole))) {
        rob(donors, receiver);
        return true;
      }
    }
    return false;
  }

  private boolean canSupply(List<Tail> donors, Hole hole) {
    int needed = hole.tail.missing(hole.part);
    for (int i = 0; i < donors.size() && needed > 0; i++) {
      needed -= spare(donors.get(i), hole);
    }
    return needed <= 0;
  }

  private void rob(List<Tail> donors, Tail receiver) {
    for (Hole hole : List.copyOf(receiver.holes)) {
      int part = hole.part;
      Tail donor = donors.stream().filter(tail -> spare(tail, hole) > 0).findFirst().orElseThrow();
      Draws draws = receiver.draws(Tail.Chance.BREAKAGES).of(receiver.robberies++);
      log.cannibalizations++;
      if (draws.uniform(0) < parts.get(part).breakageProbability()) {
        log.breakages++;
        double due = supply.turnIn(donor.base, part, draws.of(1));
        fleet.open(donor, part, supply.borrow(donor.base, part, due));
        return;
      }
      fleet.open(donor, part, hole.dueHour);
      fleet.fill(hole);
    }
  }

  private int spare(Tail donor, Hole hole) {
    return donor == hole.tail
        ? 0
        : parts.get(hole.part).quantityPerAircraft() - donor.missing(hole.part);
  }
}
