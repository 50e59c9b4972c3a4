package dev.rotable.models.reliability;

import static java.util.Comparator.comparingDouble;

import dev.rotable.models.Require;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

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
    Deque<Finding<T>> rises = new ArrayDeque<>();
    double qValue = 1;
    for (int rank = tested.size(); rank >= 1; rank--) {
      Finding<T> next = tested.get(rank - 1);
      qValue = Math.min(qValue, next.pValue() * tested.size() / rank);
      if (qValue <= falseDiscoveryRate) {
        rises.addFirst(new Finding<>(next.subject(), next.pValue(), qValue));
      }
    }
    return List.copyOf(rises);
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
