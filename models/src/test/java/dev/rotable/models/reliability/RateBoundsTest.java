package dev.rotable.models.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class RateBoundsTest {
  @Test
  void sevenFailuresGiveThePublishedTwoSidedBounds() {
    var mtbf = RateBounds.twoSided(0.8).meanTime(7, 19_520);
    assertThat(mtbf.lowerHours()).isCloseTo(1658.3249, within(1e-4));
    assertThat(mtbf.upperHours()).isCloseTo(5011.8533, within(1e-4));
  }

  @Test
  void noFailureGivesOnlyALowerBound() {
    var mtbf = RateBounds.oneSided(0.9).meanTime(0, 1000);
    assertThat(mtbf.lowerHours()).isCloseTo(434.2945, within(1e-4));
    assertThat(mtbf.hours()).isNull();
    assertThat(mtbf.upperHours()).isNull();
  }

  @Property(seed = "1")
  void boundsAreThePoissonMeansThatLeaveTheCountInATail(
      @ForAll @IntRange(min = 1, max = 100_000) int events) {
    RateBounds bounds = RateBounds.twoSided(0.9);
    assertThat(PoissonDistribution.of(bounds.mostExpected(events)).cumulativeProbability(events))
        .isCloseTo(0.05, within(1e-6));
    assertThat(
            PoissonDistribution.of(bounds.fewestExpected(events)).survivalProbability(events - 1))
        .isCloseTo(0.05, within(1e-6));
  }

  @Test
  void certaintyIsRefused() {
    assertThatThrownBy(() -> RateBounds.twoSided(1))
        .hasMessage("Invalid confidence: 1.0 (must be between 0 and 1)");
  }
}
