package dev.rotable.models.cost;

import java.util.List;

/** What one fleet costs in a year, by component. */
public record FleetCost(Fleet fleet, List<ComponentCost> components, Costs annual) {
  public FleetCost {
    components = List.copyOf(components);
  }

  static FleetCost of(Fleet fleet, Rates rates) {
    List<ComponentCost> costs =
        fleet.components().stream().map(each -> ComponentCost.of(each, fleet, rates)).toList();
    return new FleetCost(
        fleet, costs, costs.stream().map(ComponentCost::annual).reduce(Costs.none(), Costs::plus));
  }

  /** The roll-up through the hierarchy, each assembly before those below it. */
  public List<Assembly> assemblies() {
    return Assembly.rollUp(components);
  }
}
