package dev.rotable.models.avcal;

import static dev.rotable.models.avcal.Cases.JET;
import static dev.rotable.models.avcal.Cases.in;
import static dev.rotable.models.avcal.Cases.jet;
import static dev.rotable.models.avcal.Cases.part;
import static dev.rotable.models.avcal.Cases.subPart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Scenario EMPTY = new Scenario("empty", Map.of());

  @Test
  void consumableThatLastsOnAverageRunsOutWithThePoissonChance() {
    Operation operation = jet(List.of(part("A", 1, 0)), new Link("A", JET, 0.1, 1));
    Scenario stock = new Scenario("s", Map.of("A", 9L));
    PoissonDistribution demand = PoissonDistribution.of(9);

    Projection projection = project(operation, stock, 10_000);

    assertThat(new Backorders(operation, stock, 90).awp(0).actions()).isZero();
    for (int tolerated = 0; tolerated < 4; tolerated++) {
      assertThat(projection.airWing().probabilityOfLasting(90, tolerated))
          .isCloseTo(demand.cumulativeProbability(9 + tolerated), within(0.015));
    }
    assertThat(projection.probabilityOfHalting("A"))
        .isCloseTo(demand.survivalProbability(9), within(0.015));
    assertThat(projection.airWing().awp(90).p95())
        .isEqualTo(demand.inverseCumulativeProbability(0.95) - 9);
  }

  @Test
  void repairableHasThePoissonPipelineOfPalmsTheorem() {
    Operation operation = jet(List.of(part("A", 0.1, 12.5)), new Link("A", JET, 0.4, 1));
    PoissonDistribution pipeline = PoissonDistribution.of(0.4 * (12.5 + 0.1 * 77.5));
    double expected =
        IntStream.range(7, 80).mapToDouble(n -> (n - 6) * pipeline.probability(n)).sum();

    Outlook outlook = project(operation, new Scenario("s", Map.of("A", 6L)), 10_000).airWing();

    assertThat(outlook.awp(90).mean()).isCloseTo(expected, withinPercentage(3));
  }

  @Test
  void withNoStockAndOneSubPartTheMeanIsThePublishedEquation() {
    Operation operation =
        jet(
            List.of(part("A", 0.2, 10), subPart("B", 1, 0)),
            new Link("A", JET, 1, 1),
            new Link("B", Parent.part("A"), 1.0, 0.4, 2));
    assertThat(project(operation, EMPTY, 2000).airWing().awp(90).mean())
        .isCloseTo(new Backorders(operation, EMPTY, 90).backorders("A"), withinPercentage(1));
  }

  @Test
  void shopCannibalizesSoThatOnlyTheScarcerSubPartCounts() {
    Operation operation =
        jet(
            List.of(part("A", 0, 0), subPart("B", 1, 0), subPart("C", 1, 0)),
            new Link("A", JET, 2, 1),
            in("B", "A", 0.5, 1),
            in("C", "A", 0.2, 1));
    assertThat(project(operation, EMPTY, 1000).airWing().awp(90).mean())
        .isCloseTo(90, withinPercentage(1.5));
  }

  @Test
  void repairTimesAddUpThroughTheIndenture() {
    Operation operation =
        jet(
            List.of(part("A", 0, 5), subPart("B", 0, 7), subPart("C", 0, 8)),
            new Link("A", JET, 1, 1),
            in("B", "A", 1, 1),
            in("C", "B", 0.5, 1));
    assertThat(project(operation, EMPTY, 4000).airWing().awp(90).mean())
        .isCloseTo(5 + 7 + 0.5 * 8, withinPercentage(1.5));
  }

  @Test
  void aircraftDownAreTheWorstPartsHolesAndNoMoreThanThereAre() {
    Indenture indenture =
        new Indenture(
            List.of(part("A", 1, 0), part("B", 1, 0)),
            List.of(new Link("A", JET, 1, 1), new Link("B", JET, 0.2, 1)));
    Operation operation =
        new Operation(indenture, List.of(new AircraftType("JET", OptionalInt.of(50), 1)));

    Outlook outlook = project(operation, EMPTY, 2000).aircraftType("JET");

    assertThat(outlook.awp(20).mean()).isCloseTo(24, withinPercentage(2));
    assertThat(outlook.aircraftDown(20).mean()).isCloseTo(20, withinPercentage(2));
    assertThat(outlook.aircraftDown(90)).isEqualTo(new Outlook.Spread(50, 50, 50, 50));
  }

  @Test
  void unplacedDemandsUseStockButHaltNothing() {
    Operation operation =
        jet(
            List.of(part("A", 1, 0)),
            new Link("A", JET, 1, 1),
            new Link("A", Parent.UNKNOWN, 3, 0));
    Scenario stock = new Scenario("s", Map.of("A", 120L));
    assertThat(project(operation, stock, 1000).airWing().awp(90).mean())
        .isCloseTo(60, withinPercentage(2));
  }

  @Property(seed = "1989", tries = 60)
  void moreStockIsNeverWorseAndTheSeedDecidesAll(@ForAll long seed) {
    Random random = new Random(seed);
    Operation operation = Cases.randomOperation(random);
    List<Scenario> variants = Cases.randomStock(operation, random).withVariants(operation.parts());

    List<Projection> together = new Simulation(operation, variants, 60).run(5, seed);
    Projection alone = new Simulation(operation, variants.subList(3, 4), 60).run(5, seed).get(0);

    for (int day = 1; day <= 60; day++) {
      Outlook.Spread richest = together.get(3).airWing().awp(day);
      assertThat(alone.airWing().awp(day)).isEqualTo(richest);
      assertThat(together.get(1).airWing().awp(day).mean())
          .isBetween(richest.mean(), together.get(0).airWing().awp(day).mean());
    }
  }

  @Test
  void workBeyondTheLimitIsRefusedAtOnce() {
    Operation operation = jet(List.of(part("A", 0, 1)), new Link("A", JET, 1e6, 1));
    assertThatThrownBy(() -> project(operation, EMPTY, 10))
        .hasMessage("Invalid replications: 10 (must be at most 0 at this size)");
  }

  private static Projection project(Operation operation, Scenario stock, int replications) {
    return new Simulation(operation, List.of(stock), 90).run(replications, 1).get(0);
  }
}
