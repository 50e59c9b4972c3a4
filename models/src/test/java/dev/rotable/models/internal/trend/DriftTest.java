package dev.rotable.models.internal.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.internal.Bounded;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class DriftTest {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);

  @Test
  void countsThatDoubleEachMonthGiveThatGrowthWhateverTheHours() {
    List<Month> months =
        IntStream.range(0, 6)
            .mapToObj(m -> new Month(m, (1 + m % 2) << m, 100.0 * (1 + m % 2)))
            .toList();
    assertThat(Drift.of(months).orElseThrow().growthPerYear()).isCloseTo(4095, within(0.01));
  }

  @Test
  void steadyRatesSeldomPassForRisingEvenIfEventsComeInBunches() {
    for (int bunch : new int[] {1, 4}) {
      long passed =
          IntStream.range(0, 3000)
              .mapToObj(trial -> Drift.of(months(m -> 1.5, bunch)).orElseThrow())
              .filter(drift -> drift.pValueOfRise() <= 0.02)
              .count();
      assertThat(passed).isBetween(20L, 80L);
    }
  }

  @Test
  void aStepIsForecastAtItsNewLevelAndADriftGoesOn() {
    Outlook step = Outlook.afterChange(months(m -> m < 18 ? 10 : 40, 1));
    assertThat(step).isInstanceOf(Outlook.Level.class);
    assertThat(step.since()).isEqualTo(18);
    Outlook drift = Outlook.afterChange(months(m -> 50 * Math.pow(1.05, m), 1));
    assertThat(drift.forecast(1, 100, 0.8).value())
        .isCloseTo(50 * Math.pow(1.05, 24), within(12.0));
  }

  @Test
  void predictionIntervalsHoldAsOftenAsTheySay() {
    int held = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Bounded forecast = Outlook.Level.of(months(m -> 10, 1)).forecast(12, 1200, 0.8);
      int later = PoissonSampler.of(random, 120).sample();
      held += forecast.lower() <= later && later <= forecast.upper() ? 1 : 0;
    }
    assertThat(held).isBetween(780, 870);
  }

  private List<Month> months(IntToDoubleFunction mean, int bunch) {
    return IntStream.range(0, 24)
        .mapToObj(
            m ->
                new Month(
                    m, bunch * PoissonSampler.of(random, mean.applyAsDouble(m)).sample(), 100))
        .toList();
  }
}
