package dev.rotable.models.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.cost.BudgetForecast.Interval;
import dev.rotable.models.cost.BudgetForecast.Plan;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CostForecastTest {
  @Test
  void jobsOfEqualCostGiveTheChiSquareBoundsOfTheirCount() {
    // 7 failures in 19,520 hours: MTBF 1658.3249 to 5011.8533 at 80%.
    var history = new CostHistory(19_520, 7 * 100, 7 * 100 * 100);
    Interval mean = BudgetForecast.of(List.of(new Plan(history, 1000)), 0.8).mean();
    assertThat(mean.lower()).isCloseTo(100 * 1000 / 5011.8533, within(1e-5));
    assertThat(mean.upper()).isCloseTo(100 * 1000 / 1658.3249, within(1e-5));
  }

  @Test
  void intervalsCoverSimulatedYearsAsOftenAsTheyClaim() {
    var random = new SplittableRandom(1994);
    double trueMean = 100 * Math.exp(0.5);
    int runs = 2000;
    int meansCovered = 0;
    int yearsCovered = 0;
    for (int run = 0; run < runs; run++) {
      var forecast = BudgetForecast.of(List.of(new Plan(simulate(random, 2000), 1000)), 0.9);
      meansCovered += covers(forecast.mean(), trueMean) ? 1 : 0;
      yearsCovered += covers(forecast.outturn(), simulate(random, 1000).cost()) ? 1 : 0;
    }
    assertThat(meansCovered / (double) runs).isBetween(0.88, 0.93);
    assertThat(yearsCovered / (double) runs).isBetween(0.88, 0.93);
  }

  @Test
  void noFlyingCostsNothing() {
    var forecast = BudgetForecast.of(List.of(new Plan(new CostHistory(10, 5, 25), 0)), 0.9);
    assertThat(forecast).isEqualTo(new BudgetForecast(0, new Interval(0, 0), new Interval(0, 0)));
  }

  /** A job every ten hours on average, of lognormal cost. */
  private static CostHistory simulate(SplittableRandom random, double hours) {
    double sum = 0;
    double squares = 0;
    for (double t = 10 * random.nextExponential(); t < hours; t += 10 * random.nextExponential()) {
      double cost = Math.exp(random.nextGaussian());
      sum += cost;
      squares += cost * cost;
    }
    return new CostHistory(hours, sum, squares);
  }

  private static boolean covers(Interval interval, double value) {
    return interval.lower() <= value && value <= interval.upper();
  }
}
