package dev.rotable.models.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.experiment.Draws;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;

class LateralFailuresTest {

  @Test
  void everyCombinationOfFailuresHasItsExactChanceByEitherMethod() {
    List<Part> parts = List.of(part(0.02, 1), part(0, 1), part(0.3, 1), part(0.16, 2));
    double[] unitRates = {0.02, 0.3, 0.08, 0.08};
    int sorties = 100_000;
    for (FailureDraw method : FailureDraw.values()) {
      Failures failures = new Failures(parts, method);
      int[] failed = new int[failures.units()];
      int[] seen = new int[1 << unitRates.length];
      for (int sortie = 0; sortie < sorties; sortie++) {
        int count = failures.draw(leg(5, failures), Draws.seeded(8).of(sortie), failed);
        seen[Arrays.stream(failed, 0, count).map(unit -> 1 << unit).sum()]++;
      }

      double chiSquare = 0;
      for (int set = 0; set < seen.length; set++) {
        double expected = sorties;
        for (int unit = 0; unit < unitRates.length; unit++) {
          double survives = Math.exp(-5 * unitRates[unit]);
          expected *= ((set >> unit) & 1) == 1 ? 1 - survives : survives;
        }
        chiSquare += Math.pow(seen[set] - expected, 2) / expected;
      }
      assertThat(ChiSquaredDistribution.of(seen.length - 1).survivalProbability(chiSquare))
          .as(method.name())
          .isGreaterThan(0.001);
    }
  }

  @Test
  void hundredsOfFailuresOnOneSortieAreAllKept() {
    Failures failures = new Failures(List.of(part(100, 1_000)), FailureDraw.SUPERPOSITION);
    int[] failed = new int[failures.units()];
    double total = 0;
    for (int sortie = 0; sortie < 200; sortie++) {
      total += failures.draw(leg(10, failures), Draws.seeded(8).of(sortie), failed);
    }
    assertThat(total / 200).isCloseTo(1_000 * (1 - Math.exp(-1)), within(4.0));
  }

  private static Leg leg(double flightHours, Failures failures) {
    return Leg.of(new Aircraft.Sortie(0, flightHours, 0), failures);
  }

  private static Part part(double demandsPerFlightHour, int quantity) {
    return new Part("p", "", demandsPerFlightHour, quantity, 0, 0, 0, 0, 0);
  }
}
