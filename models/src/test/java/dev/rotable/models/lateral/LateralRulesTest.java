package dev.rotable.models.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.experiment.Draws;
import dev.rotable.models.experiment.Plan;
import dev.rotable.models.lateral.Aircraft.Sortie;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cases small enough to work by hand: the part fails on every sortie, and lands at hour 10. */
class LateralRulesTest {
  private static final OptionalDouble NEVER = OptionalDouble.empty();
  private static final int UNLIMITED = Base.UNLIMITED;
  private static final Part DEPOT_PART = new Part("p", "", 10, 1, 0, 30, 200, 0, 0);
  private static final Part SHOP_PART = new Part("p", "", 10, 1, 1, 30, 200, 0, 0);

  /** Base 1 is 9 hours from base 0, and base 2 is 5; the way back takes an hour more. */
  private static final Transit TRANSIT =
      new Transit(3, (from, to) -> (from + to == 1 ? 9 : 5) + (from < to ? 1 : 0));

  @Test
  void aircraftWaitsOutTheOrderAndShipTimeAndThenItsGroundTime() {
    Aircraft twoLegs = new Aircraft("a", 0, List.of(new Sortie(0, 10, 3), new Sortie(1, 10, 0)));
    Network network =
        new Network(List.of(DEPOT_PART), bases(0, 0, 0), TRANSIT, List.of(twoLegs), 144, 1);

    Readiness result = run(network, policy(9, NEVER));

    // Down from 10 to 110, and again from the landing at 124 to the horizon.
    assertThat(hoursDown(result.bases().get(0), 144)).isCloseTo(100, within(1e-9));
    assertThat(hoursDown(result.bases().get(1), 144)).isCloseTo(20, within(1e-9));
    assertThat(result.bases().get(0).missionCapableRate()).isCloseTo(3.0 / 103, within(1e-9));
    assertThat(result.days().stream().map(day -> Math.round(24 * day.aircraftNmcs().mean())))
        .containsExactly(14L, 24L, 24L, 24L, 14L, 20L);
    assertThat(result.sortiesFlown().mean()).isEqualTo(2);
  }

  @Test
  void nearestBaseWithThePartLendsItAndReorders() {
    Replication replication = play(network(DEPOT_PART, bases(0, 1, 1), 1), policy(9, hours(24)));

    assertThat(replication.log.hoursDown).isEqualTo(24 + 5);
    assertThat(replication.log.lentByBase).containsExactly(0, 0, 1);
    assertThat(replication.supply.onShelf(2, 0)).isOne();
    assertThat(replication.supply.atDepot(0)).isEqualTo(9 - 2 + 1);
  }

  @Test
  void nothingIsBorrowedWhenTheShopIsQuicker() {
    List<Base> bases = List.of(base(0, UNLIMITED), base(1, 0), base(1, 0));
    Log log = play(network(SHOP_PART, bases, 1), policy(9, hours(25))).log;

    assertThat(log.hoursDown).isEqualTo(30);
    assertThat(log.lentByBase).containsOnly(0);
  }

  @Test
  void emptyDepotShipsTheUnitThatItRepairs() {
    assertThat(play(network(DEPOT_PART, bases(0, 0, 0), 1), policy(0, NEVER)).log.hoursDown)
        .isEqualTo(48 + 200 + 48);
  }

  @Test
  void shopWithOneStationRepairsInTurn() {
    List<Base> bases = List.of(base(0, 1), base(0, 0), base(0, 0));

    assertThat(play(network(SHOP_PART, bases, 3), policy(9, NEVER)).log.hoursDown)
        .isEqualTo(30 + 60 + 90);
  }

  @Test
  void centralRepairShipsFromItsShelfAndThenFromItsShop() {
    List<Base> bases = List.of(base(0, 0), base(0, 0), base(1, UNLIMITED));
    Policy central =
        new Policy(depot(9), NEVER, NEVER, Optional.of(new Policy.CentralRepair(2, 2)));

    Replication replication = play(network(SHOP_PART, bases, 2), central);

    assertThat(replication.log.hoursDown).isEqualTo((2 + 5) + (2 + 6 + 30 + 2 + 5));
    assertThat(replication.supply.onShelf(2, 0)).isOne();
  }

  @Test
  void condemnedUnitIsGoneUntilOneIsBought() {
    Network network = network(new Part("p", "", 10, 1, 0, 30, 200, 1, 0), bases(0, 0, 0), 1);
    Depot buying = new Depot(List.of(0), 48, 100, UNLIMITED, hours(500));

    assertThat(play(network, policy(0, NEVER)).log.hoursDown).isEqualTo(1_000 - 10);
    assertThat(play(network, policy(0, NEVER).withDepot(buying)).log.hoursDown)
        .isEqualTo(48 + 500 + 48);
  }

  @Test
  void aircraftFacingALongWaitGivesUpItsPart() {
    Replication replication = twoDownForDifferentParts(100, 0);

    assertThat(replication.log.cannibalizations).isOne();
    assertThat(replication.log.hoursDown).isEqualTo(100);
  }

  @Test
  void aircraftDueUpWithinTheThresholdKeepsItsParts() {
    assertThat(twoDownForDifferentParts(101, 0).log.hoursDown).isEqualTo(200);
  }

  @Test
  void brokenPartHelpsNoOneAndGoesForRepair() {
    Replication replication = twoDownForDifferentParts(100, 1);

    assertThat(replication.log.breakages).isOne();
    assertThat(replication.log.hoursDown).isEqualTo(200);
    assertThat(replication.supply.atDepot(0) + replication.supply.atDepot(1)).isEqualTo(18);
  }

  @Test
  void transitFollowsTheGreatCircleWithAStopForEachRange() {
    List<Transit.Position> quarter =
        List.of(new Transit.Position(0, 170), new Transit.Position(0, -100));

    // A degree of the equator is 60.04 nautical miles.
    assertThat(Transit.byGreatCircle(quarter, new Transit.Courier(400, 2_000, 2)).hours(0, 1))
        .isCloseTo(90 * 60.04 / 400 + 2 * 2, within(0.001));
  }

  /** Takes the first seed at which each aircraft loses one part, and not the same one. */
  private static Replication twoDownForDifferentParts(double thresholdHours, double breakage) {
    Part part = new Part("p", "", 0.07, 1, 0, 30, 200, 0, breakage);
    List<Base> bases = List.of(new Base("b", List.of(0, 0), 0));
    Network network =
        new Network(List.of(part, part), bases, new Transit(1, (a, b) -> 0), fleet(2), 1_000, 0);
    Depot depot = new Depot(List.of(9, 9), 48, 100, UNLIMITED, NEVER);
    Policy policy = new Policy(depot, NEVER, hours(thresholdHours), Optional.empty());
    return IntStream.range(0, 100)
        .mapToObj(seed -> play(network, policy, seed))
        .filter(r -> r.log.multipleFailures == 0)
        .filter(r -> r.log.failuresByPart[0] == 1 && r.log.failuresByPart[1] == 1)
        .findFirst()
        .orElseThrow();
  }

  private static Replication play(Network network, Policy policy) {
    return play(network, policy, 1);
  }

  private static Replication play(Network network, Policy policy, long seed) {
    Failures failures = new Failures(network.parts(), FailureDraw.SUPERPOSITION);
    Replication replication =
        Replications.fresh(new Setup(network, policy, failures), Draws.seeded(seed));
    replication.run();
    return replication;
  }

  private static Readiness run(Network network, Policy policy) {
    return new Simulation(network, FailureDraw.SUPERPOSITION).run(policy, Plan.of(1, 2));
  }

  private static double hoursDown(Readiness.AtBase base, double horizonHours) {
    return base.aircraftNmcs().mean() * horizonHours;
  }

  private static Network network(Part part, List<Base> bases, int aircraft) {
    return new Network(List.of(part), bases, TRANSIT, fleet(aircraft), 1_000, 0);
  }

  private static List<Aircraft> fleet(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> new Aircraft("a" + i, 0, List.of(new Sortie(0, 10, 0))))
        .toList();
  }

  private static List<Base> bases(int... stocks) {
    return IntStream.of(stocks).mapToObj(stock -> base(stock, 0)).toList();
  }

  private static Base base(int stock, int repairCapacity) {
    return new Base("b", List.of(stock), repairCapacity);
  }

  private static Depot depot(int stock) {
    return new Depot(List.of(stock), 48, 100, UNLIMITED, NEVER);
  }

  private static Policy policy(int depotStock, OptionalDouble lateralDelayHours) {
    return new Policy(depot(depotStock), lateralDelayHours, NEVER, Optional.empty());
  }

  private static OptionalDouble hours(double hours) {
    return OptionalDouble.of(hours);
  }
}
