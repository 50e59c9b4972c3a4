package dev.rotable.models.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The annual dependability cost of one or more fleets, in today's dollars. */
public record CostEstimate(List<FleetCost> fleets, Rates rates) {
  /** Lets a cumulative share that is the target but for rounding count as the target. */
  private static final double SHARE_TOLERANCE = 1e-12;

  public CostEstimate {
    fleets = List.copyOf(fleets);
  }

  /** Runs the model. Each fleet holds its own spares. */
  public static CostEstimate of(List<Fleet> fleets, Rates rates) {
    return new CostEstimate(
        fleets.stream().map(fleet -> FleetCost.of(fleet, rates)).toList(), rates);
  }

  public Costs annual() {
    return fleets.stream().map(FleetCost::annual).reduce(Costs.none(), Costs::plus);
  }

  public List<ComponentCost> components() {
    return fleets.stream().flatMap(fleet -> fleet.components().stream()).toList();
  }

  public double flightHours() {
    return flown().mapToDouble(Fleet::flightHours).sum();
  }

  /** Empty if the size of any fleet that flies is not known. */
  public OptionalDouble perAircraft() {
    if (flown().anyMatch(f -> f.aircraft() == 0 && f.flightHours() > 0)) {
      return OptionalDouble.empty();
    }
    return per(flown().mapToDouble(Fleet::aircraft).sum());
  }

  /** Empty if nothing flies. */
  public OptionalDouble perFlightHour() {
    return per(flightHours());
  }

  /** Of the annual cost, over the study years. */
  public double presentValue() {
    return rates.presentValue(annual().total());
  }

  public double sparesInvestment() {
    return components().stream().mapToDouble(ComponentCost::sparesInvestment).sum();
  }

  /**
   * The fewest components that together make at least the given share of the cost, dearest first.
   */
  public List<CostDriver> drivers(double share) {
    Domain.FRACTION.check("share", share);
    double total = annual().total();
    var ranked = new ArrayList<>(components());
    ranked.sort(
        Comparator.comparingDouble((ComponentCost cost) -> cost.annual().total()).reversed());
    var drivers = new ArrayList<CostDriver>();
    double covered = 0;
    for (ComponentCost cost : ranked) {
      double own = cost.annual().total();
      if (own == 0 || covered >= (share - SHARE_TOLERANCE) * total) {
        break;
      }
      covered += own;
      drivers.add(new CostDriver(cost, own / total, covered / total));
    }
    return drivers;
  }

  /** The blank inputs, such as prices, for want of which the estimate is too low. */
  public List<Gap> gaps() {
    return components().stream().flatMap(cost -> Gap.in(cost).stream()).toList();
  }

  private Stream<Fleet> flown() {
    return fleets.stream().map(FleetCost::fleet).filter(fleet -> !fleet.isUnassigned());
  }

  private OptionalDouble per(double quantity) {
    return quantity > 0 ? OptionalDouble.of(annual().total() / quantity) : OptionalDouble.empty();
  }
}
