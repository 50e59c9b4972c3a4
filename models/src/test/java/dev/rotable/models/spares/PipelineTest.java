package dev.rotable.models.spares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;

class PipelineTest {
  @Test
  void backordersMatchPublishedValues() {
    assertThat(Pipeline.poisson(15).backorders(18).mean()).isCloseTo(0.5176095, within(1e-7));
    assertThat(Pipeline.poisson(1000).backorders(1000).mean()).isCloseTo(12.614611, within(1e-6));
    assertThat(new Pipeline(23, 64).backorders(14).mean()).isCloseTo(9.3264600, within(1e-7));
  }

  @Test
  void aMeanOfAMillionAgreesWithTheNormalLimit() {
    Backorders left = new Pipeline(1e6, 4e6).backorders(1_000_000);
    assertThat(left.mean()).isCloseTo(2000 / Math.sqrt(2 * Math.PI), withinPercentage(0.01));
    assertThat(left.variance()).isCloseTo(4e6 * (0.5 - 0.5 / Math.PI), withinPercentage(0.3));
  }

  @Property(seed = "1984", tries = 300)
  void momentsMatchTheSumOfTheirTerms(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double mean = Math.exp(random.nextDouble(-5, 5.5));
    double ratio = random.nextBoolean() ? 1 : random.nextDouble(1.001, 6);
    int stock = random.nextInt((int) (2 * mean) + 4);
    double shape = mean / (ratio - 1);
    double first = 0;
    double second = 0;
    for (int x = stock + 1; x < 2000; x++) {
      double log =
          ratio == 1
              ? x * Math.log(mean) - mean
              : LogGamma.value(shape + x)
                  - LogGamma.value(shape)
                  - shape * Math.log(ratio)
                  + x * Math.log(1 - 1 / ratio);
      double chance = Math.exp(log - LogGamma.value(x + 1.0));
      first += (x - stock) * chance;
      second += (double) (x - stock) * (x - stock) * chance;
    }
    Pipeline pipeline = new Pipeline(mean, mean * ratio);
    assertThat(pipeline.backorders(stock).mean()).isCloseTo(first, within(1e-7));
    assertThat(pipeline.backorders(stock).variance())
        .isCloseTo(second - first * first, within(1e-4));

    int covering = pipeline.stockForRisk(0.03);
    assertThat(pipeline.backorders(covering).probability()).isLessThanOrEqualTo(0.03);
    assertThat(pipeline.fillRate(covering)).isLessThan(0.97);
  }

  @Test
  void aNegativeMeanIsRefused() {
    assertThatThrownBy(() -> Pipeline.poisson(-1))
        .hasMessage("Invalid pipeline mean: -1.0 (must be >= 0)");
  }
}
