package dev.rotable.models.cost;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A node of the ASN or WUC hierarchy with the annual cost of everything at or below it.
 *
 * @param depth 1 for a system
 * @param nomenclature that of the first component at this very node, or empty
 */
public record Assembly(
    String aircraftType, String code, int depth, String nomenclature, Costs annual) {

  /** One fleet's nodes, each before those below it. */
  static List<Assembly> rollUp(List<ComponentCost> costs) {
    Map<String, Assembly> nodes = new TreeMap<>();
    for (ComponentCost cost : costs) {
      List<String> path = Hierarchy.path(cost.component().asn());
      for (int depth = 1; depth <= path.size(); depth++) {
        String name = depth == path.size() ? cost.component().nomenclature() : "";
        var node =
            new Assembly(cost.aircraftType(), path.get(depth - 1), depth, name, cost.annual());
        nodes.merge(node.code(), node, Assembly::plus);
      }
    }
    return List.copyOf(nodes.values());
  }

  private Assembly plus(Assembly other) {
    String name = nomenclature.isEmpty() ? other.nomenclature : nomenclature;
    return new Assembly(aircraftType, code, depth, name, annual.plus(other.annual));
  }
}
