package dev.rotable.models.reliability;

import static java.util.Comparator.comparingDouble;

import dev.rotable.models.Require;
import dev.rotable.models.internal.screen.Discoveries;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Picks the real rises among many tests at a stated false discovery rate, by the step-up rule of
 * Benjamini and Hochberg (1995).
 *
 * <p>Most parts have too few events to reach significance whatever happens, and counting them as
 * tests would only hide the rest. They are set aside first, by their totals alone, which leaves the
 * error rate intact (Tarone 1990; Gilbert 2005).
 */
public final class RiseScreen {
  private final double falseDiscoveryRate;

  public RiseScreen(double falseDiscoveryRate) {
    this.falseDiscoveryRate = Require.probability("false discovery rate", falseDiscoveryRate);
  }

  /** The subjects whose rate rose, the surest first. */
  public <T> List<Finding<T>> rises(Collection<T> subjects, Function<T, RateRise> test) {
    double reachable = reachableLevel(subjects.stream().map(test).toList());
    List<Finding<T>> tested =
        subjects.stream()
            .filter(subject -> test.apply(subject).leastPValue() <= reachable)
            .map(subject -> new Finding<>(subject, test.apply(subject).pValue(), 1))
            .sorted(comparingDouble(Finding::pValue))
            .toList();
    double[] qValues =
        Discoveries.qValues(tested.stream().mapToDouble(Finding::pValue).toArray(), tested.size());
    return IntStream.range(0, tested.size())
        .filter(i -> qValues[i] <= falseDiscoveryRate)
        .mapToObj(i -> new Finding<>(tested.get(i).subject(), tested.get(i).pValue(), qValues[i]))
        .toList();
  }

  /** The level rate / k, for the smallest k such that at most k tests can reach it. */
  private double reachableLevel(List<RateRise> tests) {
    double[] least = tests.stream().mapToDouble(RateRise::leastPValue).sorted().toArray();
    int k = 1;
    while (k < least.length && least[k] <= falseDiscoveryRate / k) {
      k++;
    }
    return falseDiscoveryRate / k;
  }

  /** A rise, with the smallest false discovery rate at which it would still be reported. */
  public record Finding<T>(T subject, double pValue, double qValue) {}
}
