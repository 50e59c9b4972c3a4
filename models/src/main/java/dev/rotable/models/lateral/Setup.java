package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What all replications of one policy start from. They read it and never change it. */
final class Setup {
  private static final int SLOTS_PER_FAILURE = 8;
  private static final int MAX_SLOTS = 1 << 22;

  final Network network;
  final Policy policy;
  final Failures failures;
  final Part[] parts;
  final int[] shelves;
  final int[] depotShelf;
  final Leg[][] schedules;
  final int agendaSlots;

  /** For each base, the others by their transit time to it. */
  final int[][] nearestFirst;

  Setup(Network network, Policy policy, Failures failures) {
    this.network = network;
    this.policy = policy;
    this.failures = failures;
    int bases = network.bases().size();
    parts = network.parts().toArray(Part[]::new);
    depotShelf = policy.depot().stock().stream().mapToInt(Integer::intValue).toArray();
    Require.that(
        depotShelf.length == parts.length,
        "parts at the depot",
        depotShelf.length,
        "" + parts.length);
    policy
        .centralRepair()
        .map(Policy.CentralRepair::base)
        .ifPresent(
            base ->
                Require.that(
                    base < bases && network.bases().get(base).repairCapacity() > 0,
                    "central repair base",
                    base,
                    "a base with a shop"));
    shelves =
        IntStream.range(0, parts.length * bases)
            .map(shelf -> network.bases().get(shelf % bases).stock().get(shelf / bases))
            .toArray();
    schedules =
        network.aircraft().stream()
            .map(aircraft -> aircraft.sorties().stream().map(sortie -> Leg.of(sortie, failures)))
            .map(legs -> legs.toArray(Leg[]::new))
            .toArray(Leg[][]::new);
    double slots =
        network.aircraft().stream()
            .flatMap(aircraft -> aircraft.sorties().stream())
            .mapToDouble(sortie -> 1 + SLOTS_PER_FAILURE * failures.expected(sortie.flightHours()))
            .sum();
    agendaSlots = (int) Math.min(slots, MAX_SLOTS);
    nearestFirst = IntStream.range(0, bases).mapToObj(this::lenders).toArray(int[][]::new);
  }

  private int[] lenders(int to) {
    return IntStream.range(0, network.bases().size())
        .filter(from -> from != to)
        .boxed()
        .sorted(Comparator.comparingDouble(from -> network.transit().hours(from, to)))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
