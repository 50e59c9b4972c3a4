package dev.rotable.models.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.life.Life.End;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class WeibullFitTest {
  // The generator fans of Nelson, Applied Life Data Analysis (1982), as in R's package survival.
  private static final int[] FAILED_FANS = {
    450, 1150, 1150, 1600, 2070, 2070, 2080, 3100, 3450, 4600, 6100, 8750
  };
  private static final int[] RUNNING_FANS = {
    460, 1560, 1660, 1850, 1850, 1850, 1850, 1850, 2030, 2030, 2030, 2200, 3000, 3000, 3000, 3000,
    3200, 3750, 3750, 4150, 4150, 4150, 4150, 4300, 4300, 4300, 4300, 4850, 4850, 4850, 4850, 5000,
    5000, 5000, 6100, 6100, 6100, 6300, 6450, 6450, 6700, 7450, 7800, 7800, 8100, 8100, 8200, 8500,
    8500, 8500, 8750, 8750, 9400, 9900, 10100, 10100, 10100, 11500
  };

  private static List<Life> fans() {
    return Stream.concat(
            IntStream.of(FAILED_FANS).mapToObj(hours -> new Life(0, hours, End.FAILED, 1)),
            IntStream.of(RUNNING_FANS).mapToObj(hours -> new Life(0, hours, End.SUSPENDED, 1)))
        .toList();
  }

  @Test
  void generatorFansHaveTheirKnownFitAndShowNoPattern() {
    WeibullFit fit = WeibullFit.of(fans()).orElseThrow();
    assertThat(fit.law().shape()).isCloseTo(1.0584, within(1e-4));
    assertThat(fit.law().scaleHours()).isCloseTo(26_297, within(1.0));
    assertThat(fit.shape().pValue()).isGreaterThan(0.5);
  }

  @Test
  void boundsOnTheShapeAreWhereTheBestLikelihoodHasFallenByHalfOfChiSquare() {
    WeibullFit fit = WeibullFit.of(fans()).orElseThrow();
    Bounded shape = fit.shape().bounded(0.95);
    for (double bound : new double[] {shape.lower(), shape.upper()}) {
      double best =
          IntStream.range(5_000, 200_000)
              .filter(scale -> scale % 50 == 0)
              .mapToDouble(scale -> logLikelihood(fans(), bound, scale))
              .max()
              .orElseThrow();
      assertThat(logLikelihood(fans(), shape.value(), fit.law().scaleHours()) - best)
          .isCloseTo(3.8415 / 2, within(1e-3));
    }
  }

  @Property(tries = 30, seed = "1")
  void noNearbyLawIsLikelier(
      @ForAll @DoubleRange(min = 0.4, max = 5) double shape, @ForAll long seed) {
    List<Life> lives = sample(new Weibull(shape, 100), 60, new SplittableRandom(seed));
    Weibull law = WeibullFit.of(lives).orElseThrow().law();
    double peak = logLikelihood(lives, law.shape(), law.scaleHours());
    for (double a : new double[] {0.999, 1, 1.001}) {
      for (double b : new double[] {0.999, 1, 1.001}) {
        assertThat(logLikelihood(lives, law.shape() * a, law.scaleHours() * b))
            .isLessThanOrEqualTo(peak);
      }
    }
  }

  @Test
  void boundsHoldTheTruthAsOftenAsTheySay() {
    Weibull truth = new Weibull(0.6, 100);
    double b10 = truth.ageAtHazard(-Math.log(0.9));
    SplittableRandom random = new SplittableRandom(1);
    int[] held = new int[3];
    for (int trial = 0; trial < 500; trial++) {
      WeibullFit fit = WeibullFit.of(sample(truth, 80, random)).orElseThrow();
      held[0] += holds(fit.shape().bounded(0.8), truth.shape());
      held[1] += holds(fit.scaleHours(0.8), truth.scaleHours());
      held[2] += holds(fit.b10Hours(0.8), b10);
    }
    assertThat(IntStream.of(held)).allSatisfy(count -> assertThat(count).isBetween(375, 425));
  }

  @Test
  void fewRandomFailuresSeldomPassForAPattern() {
    SplittableRandom random = new SplittableRandom(2);
    long passed =
        Stream.generate(() -> WeibullFit.of(sample(new Weibull(1, 100), 8, random)))
            .limit(3000)
            .filter(fit -> fit.isPresent() && fit.get().shape().pValue() <= 0.05)
            .count();
    assertThat(passed).isLessThan(150);
  }

  @Test
  void twoRatesPooledLookLikeInfantMortalityButNotWithinTheirGroups() {
    SplittableRandom random = new SplittableRandom(3);
    List<Life> harsh = sample(new Weibull(1, 20), 300, random);
    List<Life> mild = sample(new Weibull(1, 200), 300, random);
    Shape pooled =
        Shape.commonTo(List.of(Stream.concat(harsh.stream(), mild.stream()).toList()))
            .orElseThrow();
    assertThat(pooled.value()).isLessThan(0.8);
    assertThat(Shape.commonTo(List.of(harsh, mild)).orElseThrow().value())
        .isCloseTo(1, within(0.1));
  }

  @Test
  void failuresAllAtOneAgeOrTooFewGiveNoFit() {
    assertThat(WeibullFit.of(List.of(new Life(0, 500, End.FAILED, 20)))).isEmpty();
    assertThat(WeibullFit.of(List.of(new Life(0, 5, End.FAILED_BY, 20)))).isEmpty();
    assertThat(WeibullFit.of(fans().subList(10, 70))).isEmpty();
  }

  @Test
  void cheapestReplacementAgeIsThatOfASearchByNumericalIntegration() {
    double hoursFlown = 0;
    double leastCost = Double.MAX_VALUE;
    double bestAge = 0;
    for (int step = 1; step < 100_000; step++) {
      double age = step * 0.01;
      hoursFlown += 0.01 * Math.exp(-Math.pow((age - 0.005) / 200, 3.5));
      double cost = (5 - 4 * Math.exp(-Math.pow(age / 200, 3.5))) / hoursFlown;
      bestAge = cost < leastCost ? age : bestAge;
      leastCost = Math.min(leastCost, cost);
    }
    Replacement best = Replacement.cheapest(new Weibull(3.5, 200), 5).orElseThrow();
    assertThat(best.ageHours()).isCloseTo(bestAge, within(0.02));
    assertThat(best.saving()).isCloseTo(1 - leastCost / (5 / hoursFlown), within(1e-6));
    assertThat(Replacement.cheapest(new Weibull(3.5, 200), 1)).isEmpty();
    assertThat(Replacement.cheapest(new Weibull(1.1, 200), 2)).isEmpty();
  }

  @Test
  void forecastFromAgesFollowsTheAges() {
    WeibullFit fit =
        WeibullFit.of(sample(new Weibull(3, 100), 5000, new SplittableRandom(4))).orElseThrow();
    Bounded old = Renewals.forecast(fit, List.of(new Renewals.Flying(90, 10, 1000)), 1, 0.8);
    // A second failure within ten hours is negligible.
    assertThat(old.value()).isCloseTo(1000 * (1 - Math.exp(0.729 - 1)), withinPercentage(5));
    assertThat(old.upper() - old.lower()).isCloseTo(2 * 1.28 * 14, withinPercentage(15));
    assertThat(Renewals.forecast(fit, List.of(new Renewals.Flying(0, 10, 1000)), 1, 0.8).value())
        .isLessThan(2);
  }

  private static int holds(Bounded bounds, double truth) {
    return bounds.lower() <= truth && truth <= bounds.upper() ? 1 : 0;
  }

  /** With suspensions, late entries, and ages under three hours known only to be so. */
  private static List<Life> sample(Weibull law, int size, SplittableRandom random) {
    List<Life> lives = new ArrayList<>();
    while (lives.size() < size) {
      double entry = random.nextInt(4) == 0 ? random.nextDouble(5, 60) : 0;
      double end = entry + random.nextDouble(5, 300);
      double age = law.ageAtHazard(law.cumulativeHazard(entry) + random.nextExponential());
      End failure = age < 3 ? End.FAILED_BY : End.FAILED;
      lives.add(
          new Life(entry, Math.max(3, Math.min(age, end)), age < end ? failure : End.SUSPENDED, 1));
    }
    return lives;
  }

  private static double logLikelihood(List<Life> lives, double shape, double scale) {
    double sum = 0;
    for (Life life : lives) {
      double hazard = Math.pow(life.hours() / scale, shape);
      double survival = Math.exp(Math.pow(life.entryHours() / scale, shape) - hazard);
      sum +=
          Math.log(
              switch (life.end()) {
                case FAILED -> survival * shape * hazard / life.hours();
                case FAILED_BY -> 1 - survival;
                case SUSPENDED -> survival;
              });
    }
    return sum;
  }
}
