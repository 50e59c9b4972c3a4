package dev.rotable.models.spares.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortfallTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 12, 3000})
  void singleUnitsAtACertainRateArePoisson(double mean) {
    Shortfall shortfall = new Shortfall(mean, 1e12, Sizes.ONE);
    int level = (int) mean + 1;
    PoissonDistribution away = PoissonDistribution.of(mean);
    double backorders =
        IntStream.range(level, 2 * level + 40)
            .mapToDouble(x -> (x - level) * away.probability(x))
            .sum();

    assertThat(shortfall.backorders(level)).isCloseTo(backorders, within(1e-5));
    assertThat(shortfall.waitingOrders(level)).isCloseTo(backorders, within(1e-5));
    assertThat(shortfall.unitsUnfilled(level))
        .isCloseTo(away.survivalProbability(level - 1), within(1e-6));
    assertThat(shortfall.ordersUnfilled(level))
        .isCloseTo(shortfall.unitsUnfilled(level), within(1e-6));
  }

  /**
   * The rate is exponential, which is gamma with shape 1. The large sizes are tabulated in steps.
   */
  @ParameterizedTest
  @CsvSource({"1, 7", "1, 20", "50, 420"})
  void lumpyOrdersAtAnUncertainRateAgreeWithASimulation(int scale, int level) {
    Sites site = new Sites(level, 2000);
    double[] sums = new double[6];
    int runs = 400;
    for (int run = 0; run < runs; run++) {
      Sites one = new Sites(run, 2000).part("A", 1, 0);
      double rate = -Math.log((run + 0.5) / runs) * 2 / 30;
      one.orders("A", rate, 0, 2000, () -> scale * (site.random.nextDouble() < 0.7 ? 2 : 9));
      double start = Sites.START.toEpochDay();
      Replay.Score score = new Replay(one.log("A"), 30, 30).score(level, start + 100, start + 2000);
      double[] own = {
        score.units(),
        score.unitsFilled(),
        score.orders(),
        score.ordersFilled(),
        score.backorderDays(),
        score.orderDays()
      };
      Arrays.setAll(sums, i -> sums[i] + own[i]);
    }

    Shortfall shortfall =
        new Shortfall(2, 1, Sizes.of(new TreeMap<>(Map.of(2 * scale, 0.7, 9 * scale, 0.3))));

    assertThat(shortfall.step > 1).isEqualTo(scale > 1);
    assertThat(1 - shortfall.unitsUnfilled(level)).isCloseTo(sums[1] / sums[0], within(0.015));
    assertThat(1 - shortfall.ordersUnfilled(level)).isCloseTo(sums[3] / sums[2], within(0.015));
    assertThat(shortfall.backorders(level)).isCloseTo(sums[4] / runs / 1900, withinPercentage(5));
    assertThat(shortfall.waitingOrders(level))
        .isCloseTo(sums[5] / runs / 1900, withinPercentage(5));
  }

  @Property(seed = "1", tries = 100)
  void aReplayAgreesWithCountingDayByDay(@ForAll long seed, @ForAll @IntRange(max = 25) int level) {
    Sites site = new Sites(seed, 100).part("A", 1, 0);
    int[] away = new int[120];
    long filled = 0;
    for (int day = 0; day < 100; day += 1 + site.random.nextInt(6)) {
      int units = 1 + site.random.nextInt(9);
      site.order("A", day, units, null);
      filled += day < 30 ? 0 : Math.max(0, Math.min(units, level - away[day]));
      for (int later = day; later < day + 12; later++) {
        away[later] += units;
      }
    }
    double start = Sites.START.toEpochDay();

    Replay.Score score = new Replay(site.log("A"), 12, 12).score(level, start + 30, start + 100);

    assertThat(score.unitsFilled()).isEqualTo(filled);
    assertThat(score.backorderDays())
        .isEqualTo(Arrays.stream(away, 30, 100).map(n -> Math.max(0, n - level)).sum());
    assertThat(score.shortageDays())
        .isEqualTo((double) Arrays.stream(away, 30, 100).filter(n -> n > level).count());
  }
}
