package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a network is supported.
 *
 * @param lateralDelayHours added to the transit of a borrowed part; empty if bases do not lend
 * @param cannibalizationThresholdHours the wait that a grounded aircraft must still expect before
 *     it gives up parts; empty if none ever does
 */
public record Policy(
    Depot depot,
    OptionalDouble lateralDelayHours,
    OptionalDouble cannibalizationThresholdHours,
    Optional<CentralRepair> centralRepair) {

  public Policy {
    lateralDelayHours.ifPresent(hours -> Require.nonNegative("lateral delay hours", hours));
    cannibalizationThresholdHours.ifPresent(hours -> Require.nonNegative("threshold hours", hours));
  }

  /**
   * A base whose shop and shelf also serve the bases that have no shop.
   *
   * @param delayHours added to the transit, each way
   */
  public record CentralRepair(int base, double delayHours) {
    public CentralRepair {
      Require.nonNegative("central repair base", base);
      Require.nonNegative("central repair delay hours", delayHours);
    }
  }

  /** What a policy can do without. */
  public enum Measure {
    LATERAL_RESUPPLY,
    CANNIBALIZATION,
    CENTRAL_REPAIR
  }

  public Policy withDepot(Depot other) {
    return new Policy(other, lateralDelayHours, cannibalizationThresholdHours, centralRepair);
  }

  public Policy withLateralDelayHours(OptionalDouble hours) {
    return new Policy(depot, hours, cannibalizationThresholdHours, centralRepair);
  }

  /** For each measure in use, this policy without it. */
  Map<Measure, Policy> withoutEach() {
    OptionalDouble never = OptionalDouble.empty();
    Map<Measure, Policy> others = new EnumMap<>(Measure.class);
    others.put(Measure.LATERAL_RESUPPLY, withLateralDelayHours(never));
    others.put(Measure.CANNIBALIZATION, new Policy(depot, lateralDelayHours, never, centralRepair));
    others.put(
        Measure.CENTRAL_REPAIR,
        new Policy(depot, lateralDelayHours, cannibalizationThresholdHours, Optional.empty()));
    others.values().removeIf(this::equals);
    return others;
  }
}
