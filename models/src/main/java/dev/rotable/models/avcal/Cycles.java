package dev.rotable.models.avcal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the links to cut so that no part is its own ancestor. */
final class Cycles {
  private static final Comparator<Usage> BEST_ATTESTED_FIRST =
      Comparator.comparingLong(Usage::actions)
          .reversed()
          .thenComparing(Usage::parent)
          .thenComparing(Usage::child);

  private Cycles() {}

  /** Accepts links in order of their evidence, and returns those that would close a cycle. */
  static Set<Usage> weakestLinks(Collection<Usage> usages) {
    List<Usage> betweenParts =
        usages.stream()
            .filter(usage -> usage.parent().kind() == Parent.Kind.PART)
            .sorted(BEST_ATTESTED_FIRST)
            .toList();
    Map<String, List<String>> parents = new HashMap<>();
    Set<String> assemblies = new HashSet<>();
    Set<Usage> cut = new HashSet<>();
    for (Usage usage : betweenParts) {
      String child = usage.child();
      String parent = usage.parent().name();
      if (child.equals(parent) || (assemblies.contains(child) && isIn(parent, child, parents))) {
        cut.add(usage);
      } else {
        parents.computeIfAbsent(child, key -> new ArrayList<>()).add(parent);
        assemblies.add(parent);
      }
    }
    return cut;
  }

  private static boolean isIn(String part, String assembly, Map<String, List<String>> parents) {
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(part));
    while (!pending.isEmpty()) {
      for (String parent : parents.getOrDefault(pending.pop(), List.of())) {
        if (parent.equals(assembly)) {
          return true;
        }
        if (seen.add(parent)) {
          pending.push(parent);
        }
      }
    }
    return false;
  }
}
