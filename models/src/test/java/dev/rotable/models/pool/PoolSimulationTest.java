package dev.rotable.models.pool;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.experiment.Estimate;
import dev.rotable.models.experiment.Plan;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class PoolSimulationTest {
  private static final Distribution TWO_OR_SIX =
      Distribution.empirical(new Frequencies(Map.of(2, 1L, 6, 1L)));
  private static final Pool POOL =
      new Pool(Distribution.of(Family.POISSON, 0, 0.8), TWO_OR_SIX, 0.1, 10, 40, 200);

  @Test
  void demandFitIsHasesTable3() {
    Frequencies days = new Frequencies(Map.of(0, 159L, 1, 62L, 2, 16L, 3, 6L, 4, 2L));
    Fit fit = Fit.of(Family.GEOMETRIC, 0, days);

    assertThat(fit.bins()).extracting(Fit.Bin::observed).containsExactly(159L, 62L, 16L, 8L);
    assertThat(fit.chiSquare()).isCloseTo(1.580, within(0.001));
    assertThat(fit.degreesOfFreedom()).isEqualTo(2);
    assertThat(Fit.best(List.of(Fit.of(Family.POISSON, 0, days), fit), days).family())
        .isEqualTo(Family.GEOMETRIC);
  }

  @Test
  void turnaroundFitIsHasesTable4() {
    // The values inside the last three bins are not published. These give his total of 500 days.
    Frequencies turnarounds =
        new Frequencies(
            Map.ofEntries(
                entry(1, 29L),
                entry(2, 16L),
                entry(3, 15L),
                entry(4, 11L),
                entry(5, 13L),
                entry(6, 9L),
                entry(7, 5L),
                entry(8, 3L),
                entry(9, 2L),
                entry(10, 5L),
                entry(11, 1L),
                entry(14, 2L),
                entry(17, 1L),
                entry(21, 1L),
                entry(27, 1L)));
    Fit fit = Fit.of(Family.GEOMETRIC, 1, turnarounds);

    assertThat(turnarounds.mean()).isEqualTo(500.0 / 114);
    assertThat(fit.chiSquare()).isCloseTo(5.410, within(0.001));
    assertThat(fit.degreesOfFreedom()).isEqualTo(10);
  }

  @Test
  void observationsStandInForALawThatTheyReject() {
    Frequencies lumpy = new Frequencies(Map.of(0, 100L, 8, 100L));
    List<Fit> fits = List.of(Fit.of(Family.GEOMETRIC, 0, lumpy), Fit.of(Family.POISSON, 0, lumpy));

    assertThat(Fit.best(fits, lumpy).quantile(0.6)).isEqualTo(8);
  }

  @Test
  void poolWithNoDemandIsNeverShort() {
    Frequencies none = new Frequencies(Map.of(0, 30L));
    Distribution demand = Fit.best(List.of(Fit.of(Family.POISSON, 0, none)), none);
    Pool idle = new Pool(demand, TWO_OR_SIX, 0, 0, 0, 30);

    assertThat(
            Outcomes.simulate(idle, new Alternative(0, 4), List.of(), Plan.of(1, 3))
                .baseline()
                .shortageDays())
        .isEqualTo(new Estimate(0, 0, 0));
  }

  @Test
  void poissonDemandGivesTheBackordersOfPalmsTheorem() {
    PoissonDistribution unitsOut = PoissonDistribution.of(0.8 * (4 + 0.1 * 10));
    double backorders =
        IntStream.range(6, 60).mapToDouble(out -> (out - 5) * unitsOut.probability(out)).sum();

    Estimate days =
        Outcomes.simulate(POOL, new Alternative(5, 4), List.of(), Plan.of(1, 4_000))
            .baseline()
            .shortageDays();

    assertThat(days.mean()).isCloseTo(200 * backorders, within(days.upper() - days.lower()));
  }

  @Property(tries = 50, seed = "8")
  void anyShapeCanBeMovedToAnyMean(@ForAll @DoubleRange(max = 20) double mean) {
    for (Distribution shape : List.of(TWO_OR_SIX, Distribution.of(Family.GEOMETRIC, 1, 4.35))) {
      Distribution moved = shape.withMean(mean);
      double drawn =
          IntStream.range(0, 20_000)
              .map(i -> moved.quantile((i + 0.5) / 20_000))
              .average()
              .orElseThrow();
      assertThat(drawn).isCloseTo(mean, within(0.01));
    }
  }

  @Property(tries = 100, seed = "8")
  void fasterRepairIsNoWorseInAnySingleReplication(@ForAll long seed) {
    Alternative faster = new Alternative(4, 3.9);
    Outcomes outcomes =
        Outcomes.simulate(POOL, new Alternative(4, 4), List.of(faster), Plan.of(seed, 1));

    assertThat(outcomes.of(faster).daysSaved().mean()).isNotNegative();
  }

  @Test
  void optionAtItsBreakEvenCostIsAsDearAsASpareOnAnyThreads() {
    Tradeoff unpriced = tradeoff(OptionalDouble.empty(), 1);
    Tradeoff priced = tradeoff(unpriced.options().get(1).breakEvenCost(), 3);

    assertThat(priced.baseline()).isEqualTo(unpriced.baseline());
    assertThat(unpriced.cheapest()).isEmpty();
    assertThat(priced.options().get(1).costPerDaySaved().orElseThrow())
        .isCloseTo(priced.options().get(0).costPerDaySaved().orElseThrow(), within(1e-9));
  }

  private static Tradeoff tradeoff(OptionalDouble cost, int threads) {
    List<Tradeoff.Option> faster =
        List.of(new Tradeoff.Option("faster", new Alternative(4, 3), cost));
    return Tradeoff.simulate(
        POOL, 4, OptionalDouble.of(1_000), faster, List.of(), Plan.of(1, 100).onThreads(threads));
  }
}
