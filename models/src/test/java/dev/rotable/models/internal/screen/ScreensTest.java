package dev.rotable.models.internal.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.internal.Bounded;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;

class ScreensTest {
  @Test
  void qValuesStepUpAndCountTheTestsThatAreNotGiven() {
    assertThat(Discoveries.qValues(new double[] {0.04, 0.001, 0.03, 0.9}, 10))
        .containsExactly(new double[] {0.4 / 3, 0.01, 0.4 / 3, 1}, within(1e-12));
  }

  @Test
  void shareTestIsFishersTeaTastingAndAllowsForAShiftInFlying() {
    assertThat(Excess.inRecentShare(4, 4, 0, 4, 1)).isCloseTo(1.0 / 70, within(1e-12));
    assertThat(Excess.inRecentShare(3, 4, 1, 4, 1)).isCloseTo(17.0 / 70, within(1e-12));
    // The weights 1, 16, 36, 16 and 1, each times 2 to the power of the count.
    assertThat(Excess.inRecentShare(4, 4, 0, 4, 2)).isCloseTo(16.0 / 321, within(1e-12));
  }

  @Test
  void boundsOnAChangeAreClopperAndPearsons() {
    // Their 95% bounds on 8 of 10 are 0.4439 and 0.9748.
    RateChange change = new RateChange(8, 100, 2, 300);
    Bounded gain = change.gain(0.95);
    assertThat(gain.value()).isEqualTo(12);
    assertThat(gain.lower() / (3 + gain.lower())).isCloseTo(0.4439, within(1e-4));
    assertThat(gain.upper() / (3 + gain.upper())).isCloseTo(0.9748, within(1e-4));
    assertThat(new RateChange(8, 100, 2, 100).pValue()).isCloseTo(112.0 / 1024, within(1e-12));
    assertThat(new RateChange(8, 100, 0, 100).gain(0.8).upper()).isInfinite();
  }

  @Test
  void peersThatScatterWidelyExcuseALargeCount() {
    assertThat(Excess.amongPeers(9, 100, 100, 200)).isLessThan(1e-5);
    assertThat(Excess.amongPeers(9, 100, 100, 900)).isGreaterThan(0.01);
  }

  @Property(tries = 200, seed = "1")
  void countsHaveTheQuantilesOfPascalsDistribution(
      @ForAll @IntRange(min = 1, max = 400) int size,
      @ForAll @DoubleRange(min = 0.07, max = 0.93) double success) {
    PascalDistribution pascal = PascalDistribution.of(size, success);
    Count count = new Count(pascal.getMean(), pascal.getVariance());
    assertThat(count.quantile(0.1234)).isEqualTo(pascal.inverseCumulativeProbability(0.1234));
    assertThat(count.quantile(0.9123)).isEqualTo(pascal.inverseCumulativeProbability(0.9123));
  }
}
