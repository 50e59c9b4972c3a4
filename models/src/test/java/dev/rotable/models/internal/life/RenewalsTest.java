package dev.rotable.models.internal.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rotable.models.internal.Bounded;
import dev.rotable.models.internal.life.Life.End;
import dev.rotable.models.internal.life.Renewals.Flying;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenewalsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "0.5, 0, 30",
    "0.5, 400, 300",
    "0.5, 20, 2000",
    "1, 50, 700",
    "1.5, 0, 150",
    "3.5, 0, 80",
    "3.5, 90, 200",
    "3.5, 40, 1000",
    "8, 70, 250"
  })
  void meanAndVarianceAreThoseOfASimulation(double shape, double age, double hours) {
    Weibull law = new Weibull(shape, 100);
    int runs = 20_000;
    double mean = 0;
    double square = 0;
    for (int run = 0; run < runs; run++) {
      double removals = fly(law, age, hours).size() - 1;
      mean += removals / runs;
      square += removals * removals / runs;
    }
    Renewals found = Renewals.of(law, List.of(new Flying(age, hours, 1)));
    assertThat(found.mean()).isCloseTo(mean, withinPercentage(2.5));
    assertThat(found.variance()).isCloseTo(square - mean * mean, withinPercentage(12));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 600", "1, 150", "1, 600", "3.5, 300"})
  void intervalsHoldTheRemovalsThatFollow(double shape, double hoursSeen) {
    Weibull law = new Weibull(shape, 100);
    int held = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<Life> lives = new ArrayList<>();
      List<Flying> fleet = new ArrayList<>();
      int removals = 0;
      for (int position = 0; position < 20; position++) {
        lives.addAll(fly(law, 0, hoursSeen));
        double age = lives.get(lives.size() - 1).hours();
        fleet.add(new Flying(age, 300, 1));
        removals += fly(law, age, 300).size() - 1;
      }
      Bounded forecast = Renewals.forecast(WeibullFit.of(lives).orElseThrow(), fleet, 1, 0.8);
      held += forecast.lower() <= removals && removals <= forecast.upper() ? 1 : 0;
    }
    assertThat(held / 300.0).isBetween(0.75, 0.9);
  }

  @Test
  void fleetThatStandsStillHasNoRemovals() {
    assertThat(Renewals.of(new Weibull(2, 100), List.of(new Flying(50, 0, 9))).mean()).isZero();
  }

  /** The lives in one position. The last is that of the unit which is still on. */
  private List<Life> fly(Weibull law, double startAge, double hours) {
    List<Life> lives = new ArrayList<>();
    double age = startAge;
    double left = hours;
    while (true) {
      double failsAt = law.ageAtHazard(law.cumulativeHazard(age) + random.nextExponential());
      if (failsAt > age + left) {
        lives.add(new Life(age, age + left, End.SUSPENDED, 1));
        return lives;
      }
      lives.add(new Life(age, failsAt, End.FAILED, 1));
      left -= failsAt - age;
      age = 0;
    }
  }
}
