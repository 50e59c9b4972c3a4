package dev.rotable.models.lateral;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.lateral.Tail.Hole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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

  /** The aircraft due up soonest receives, of those that can be made whole. */
  private boolean tryOneAircraft(int base) {
    List<Tail> down = fleet.downAt(base);
    if (down.size() < 2) {
      return false;
    }
    List<Tail> donors = new ArrayList<>();
    int[] missingFromDonors = new int[parts.size()];
    for (Tail tail : down) {
      if (isDonor(tail)) {
        donors.add(tail);
        tail.holes.forEach(hole -> missingFromDonors[hole.part]++);
      }
    }
    Optional<Tail> receiver =
        down.stream()
            .filter(tail -> canBeMadeWhole(tail, donors.size(), missingFromDonors))
            .min(byExpectedUpHour());
    receiver.ifPresent(tail -> rob(donors, tail));
    return receiver.isPresent();
  }

  private boolean isDonor(Tail tail) {
    return tail.expectedUpHour(agenda.now()) - agenda.now() >= thresholdHours;
  }

  private boolean canBeMadeWhole(Tail receiver, int donors, int[] missingFromDonors) {
    boolean isDonor = isDonor(receiver);
    for (Hole hole : receiver.holes) {
      int each = parts.get(hole.part).quantityPerAircraft();
      int needed = receiver.missing(hole.part);
      long onDonors = (long) donors * each - missingFromDonors[hole.part];
      if (onDonors - (isDonor ? each - needed : 0) < needed) {
        return false;
      }
    }
    return true;
  }

  private Comparator<Tail> byExpectedUpHour() {
    return Comparator.comparingDouble(tail -> tail.expectedUpHour(agenda.now()));
  }

  /** The donor due up last gives. */
  private void rob(List<Tail> donors, Tail receiver) {
    for (Hole hole : List.copyOf(receiver.holes)) {
      int part = hole.part;
      Tail donor =
          donors.stream().filter(t -> spare(t, hole) > 0).max(byExpectedUpHour()).orElseThrow();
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
