package dev.rotable.models.avcal;

import dev.rotable.models.Require;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A named opening stock.
 *
 * @param levels units by part; a part that is not listed has none
 * @param unlimited the parts that never run out, whatever their level
 */
public record Scenario(String name, Map<String, Long> levels, Set<String> unlimited) {
  public Scenario {
    levels.values().forEach(level -> Require.nonNegative("stock", level));
    levels = Map.copyOf(levels);
    unlimited = Set.copyOf(unlimited);
  }

  public Scenario(String name, Map<String, Long> levels) {
    this(name, levels, Set.of());
  }

  /** This stock under another name, with no limit on some more parts. */
  public Scenario withUnlimited(String newName, Collection<String> parts) {
    Set<String> all = new HashSet<>(unlimited);
    all.addAll(parts);
    return new Scenario(newName, levels, all);
  }

  /**
   * This stock and its three variants: +R has no limit on AIMD-removed repairables, +C none on
   * AIMD-removed consumables, and +R+C none on either.
   */
  public List<Scenario> withVariants(Collection<Part> parts) {
    List<String> consumables = keys(parts, Category.AIMD_REMOVED_CONSUMABLE);
    Scenario plusR = withUnlimited(name + "+R", keys(parts, Category.AIMD_REMOVED_REPAIRABLE));
    return List.of(
        this,
        plusR,
        withUnlimited(name + "+C", consumables),
        plusR.withUnlimited(name + "+R+C", consumables));
  }

  /** Units of each part, in the order given. */
  double[] stocks(List<Part> parts) {
    return parts.stream()
        .map(Part::key)
        .mapToDouble(
            key ->
                unlimited.contains(key)
                    ? Double.POSITIVE_INFINITY
                    : levels.getOrDefault(key, 0L).doubleValue())
        .toArray();
  }

  private static List<String> keys(Collection<Part> parts, Category category) {
    return parts.stream().filter(part -> part.category() == category).map(Part::key).toList();
  }
}
