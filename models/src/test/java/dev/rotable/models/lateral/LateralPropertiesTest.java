package dev.rotable.models.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.experiment.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random small networks, with every rule of the model switched on or off at random. */
class LateralPropertiesTest {
  /** Until one of these happens, its unit is on no shelf and no aircraft. */
  private static final Set<Event> UNITS_UNDER_WAY =
      Set.of(
          Event.DELIVERY,
          Event.FAILED_UNIT_AT_CENTRAL_REPAIR,
          Event.CONDEMNATION,
          Event.DEPOT_REPAIR_DONE);

  @Property(tries = 300, seed = "8")
  void noPartIsCreatedOrLostByAnyEvent(@ForAll long seed) {
    Setup setup = setup(new Random(seed), 400);
    Replication replication = Replications.fresh(setup, Draws.seeded(seed));
    long[] opening = census(setup.network, replication);
    double now = 0;

    while (replication.step()) {
      long[] counted = census(setup.network, replication);
      if (!Arrays.equals(counted, opening) || replication.agenda.now() < now) {
        assertThat(counted).isEqualTo(opening);
        assertThat(replication.agenda.now()).isGreaterThanOrEqualTo(now);
      }
      now = replication.agenda.now();
    }
    assertThat(census(setup.network, replication)).isEqualTo(opening);
  }

  @Property(tries = 200, seed = "8")
  void givenTimeAndAFullDepotEveryAircraftFinishesAndEveryShelfIsRestored(@ForAll long seed) {
    Setup random = setup(new Random(seed), Network.MAX_HORIZON_HOURS);
    Network network = random.network;
    Depot full = random.policy.depot().withStock(network.parts().stream().map(p -> 999).toList());
    Policy policy = random.policy.withDepot(full).withLateralDelayHours(OptionalDouble.empty());
    Replication replication =
        Replications.fresh(new Setup(network, policy, random.failures), Draws.seeded(seed));

    Log log = replication.run();

    assertThat(Arrays.stream(log.sortiesByDay).sum()).isEqualTo(network.sortiesScheduled());
    assertThat(replication.fleet.tails()).allMatch(tail -> tail.holes.isEmpty());
    for (int base = 0; base < network.bases().size(); base++) {
      for (int part = 0; part < network.parts().size(); part++) {
        assertThat(replication.supply.onShelf(base, part))
            .isEqualTo(network.bases().get(base).stock().get(part));
      }
    }
  }

  @Property(tries = 50, seed = "8")
  void everyPolicyMeetsTheSameFailures(@ForAll long seed) {
    Setup setup = setup(new Random(seed), Network.MAX_HORIZON_HOURS);
    Depot full =
        setup.policy.depot().withStock(setup.network.parts().stream().map(p -> 999).toList());
    OptionalDouble never = OptionalDouble.empty();
    List<int[]> failures =
        Stream.of(setup.policy.withDepot(full), new Policy(full, never, never, Optional.empty()))
            .map(policy -> new Setup(setup.network, policy, setup.failures))
            .map(each -> Replications.fresh(each, Draws.seeded(seed)).run().failuresByPart)
            .toList();

    assertThat(failures.get(0)).isEqualTo(failures.get(1));
  }

  @Property(tries = 30, seed = "8")
  void basesDaysAndPartsEachAddUpToTheTotalOnAnyThreads(@ForAll long seed) {
    Setup setup = setup(new Random(seed), 250);
    Simulation simulation = new Simulation(setup.network, FailureDraw.SUPERPOSITION);
    Readiness result = simulation.run(setup.policy, Plan.of(seed, 40).onThreads(1));
    Readiness shared = simulation.run(setup.policy, Plan.of(seed, 40).onThreads(3));
    double total = result.aircraftNmcs().mean();

    assertThat(shared.bases()).isEqualTo(result.bases());
    assertThat(shared.benefits()).isEqualTo(result.benefits());
    assertThat(result.bases().stream().mapToDouble(base -> base.aircraftNmcs().mean()).sum())
        .isCloseTo(total, within(1e-9));
    assertThat(result.parts().stream().mapToDouble(part -> part.aircraftNmcs().mean()).sum())
        .isCloseTo(total, within(1e-9));
    assertThat(
            result.days().stream()
                .mapToDouble(d -> d.aircraftNmcs().mean() * setup.network.hoursOfDay(d.day() - 1))
                .sum())
        .isCloseTo(250 * total, within(1e-6));
  }

  @Property(tries = 50, seed = "8")
  void neitherAUsedWorkspaceNorLessDetailChangesAReplication(@ForAll long seed) {
    Setup setup = setup(new Random(seed), 250);
    Draws draws = Draws.seeded(seed);
    Log fresh = Replications.fresh(setup, draws).run();
    Workspace used = new Workspace(setup);
    new Replication(setup, draws.of(1), used, Log.Detail.EVERYTHING).run();

    assertThat(new Replication(setup, draws, used, Log.Detail.EVERYTHING).run())
        .usingRecursiveComparison()
        .isEqualTo(fresh);
    assertThat(new Replication(setup, draws, used, Log.Detail.HOURS_DOWN).run().hoursDown)
        .isEqualTo(fresh.hoursDown);
  }

  @Property(tries = 50, seed = "8")
  void agendaGivesEventsByHourAndThenAsScheduled(@ForAll long seed) {
    Random random = new Random(seed);
    Agenda agenda = new Agenda(100, random.nextInt(300));
    double[] hours = random.ints(200, 0, 440).mapToDouble(quarter -> quarter / 4.0).toArray();
    IntStream.range(0, 200).forEach(i -> agenda.schedule(hours[i], Event.DELIVERY, i, 0));

    List<Integer> order = new ArrayList<>();
    while (agenda.hasNext()) {
      order.add(agenda.next().subject());
    }

    assertThat(order)
        .isEqualTo(
            IntStream.range(0, 200)
                .filter(i -> hours[i] <= 100)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> hours[i]))
                .toList());
  }

  /** The units of each part wherever they are, with those scrapped and without those bought. */
  private static long[] census(Network network, Replication replication) {
    long[] units = new long[network.parts().size()];
    for (int part = 0; part < units.length; part++) {
      units[part] += replication.supply.atDepot(part);
      units[part] += replication.log.condemnedByPart[part] - replication.log.boughtByPart[part];
      for (int base = 0; base < network.bases().size(); base++) {
        units[part] += Math.abs(replication.supply.onShelf(base, part));
      }
      for (Tail tail : replication.fleet.tails()) {
        // A count below zero would pass for conservation, were its sign kept.
        units[part] +=
            Math.abs(network.parts().get(part).quantityPerAircraft() - tail.missing(part));
      }
    }
    replication
        .agenda
        .pending()
        .filter(entry -> UNITS_UNDER_WAY.contains(entry.event()))
        .forEach(entry -> units[entry.part()]++);
    return units;
  }

  private static Setup setup(Random random, double horizonHours) {
    List<Part> parts =
        some(
            1 + random.nextInt(4),
            () ->
                new Part(
                    "p",
                    "",
                    random.nextInt(4) / 15.0,
                    1 + random.nextInt(2),
                    random.nextInt(3) / 2.0,
                    random.nextInt(60),
                    random.nextInt(150),
                    random.nextInt(2) * 0.3,
                    random.nextInt(3) * 0.4));
    Supplier<List<Integer>> stock = () -> some(parts.size(), () -> random.nextInt(5) / 2);
    List<Base> bases =
        some(
            1 + random.nextInt(4),
            () ->
                new Base(
                    "b", stock.get(), List.of(0, 0, 1, Base.UNLIMITED).get(random.nextInt(4))));
    Supplier<Aircraft.Sortie> sortie =
        () ->
            new Aircraft.Sortie(random.nextInt(bases.size()), random.nextInt(8), random.nextInt(6));
    Network network =
        new Network(
            parts,
            bases,
            new Transit(bases.size(), (from, to) -> random.nextInt(20)),
            some(
                1 + random.nextInt(8), () -> new Aircraft("a", random.nextInt(9), some(8, sortie))),
            horizonHours,
            0.25);
    Supplier<OptionalDouble> maybe =
        () ->
            random.nextInt(3) == 0 ? OptionalDouble.empty() : OptionalDouble.of(random.nextInt(40));
    int capacity = random.nextBoolean() ? 1 : Base.UNLIMITED;
    Policy policy =
        new Policy(
            new Depot(stock.get(), random.nextInt(48), random.nextInt(120), capacity, maybe.get()),
            maybe.get(),
            maybe.get(),
            Optional.of(new Policy.CentralRepair(0, random.nextInt(9)))
                .filter(central -> bases.get(0).repairCapacity() > 0));
    return new Setup(network, policy, new Failures(parts, FailureDraw.SUPERPOSITION));
  }

  private static <T> List<T> some(int count, Supplier<T> next) {
    return Stream.generate(next).limit(count).toList();
  }
}
