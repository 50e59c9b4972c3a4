package dev.rotable.models.avcal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Which part sits in which. A part may have many parents, but may not be its own ancestor. */
public final class Indenture {
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, List<Link>> parentLinks = new HashMap<>();

  /**
   * The order of the arguments has no effect on any result.
   *
   * @throws IllegalArgumentException for a repeated part or link, an unlisted part, or a cycle
   */
  public Indenture(Collection<Part> parts, Collection<Link> links) {
    Map<String, Part> byKey = new TreeMap<>();
    for (Part part : parts) {
      if (byKey.put(part.key(), part) != null) {
        throw invalid("part " + part.key() + " is listed twice");
      }
      parentLinks.put(part.key(), new ArrayList<>());
    }
    links.stream().sorted(Comparator.comparing(Link::parent)).forEach(this::add);
    sortParentsFirst(byKey);
  }

  /** Every part, each after all of its parents. */
  public List<Part> parts() {
    return List.copyOf(parts);
  }

  public List<Link> links() {
    return parts.stream().flatMap(part -> parentLinks(part.key()).stream()).toList();
  }

  List<Link> parentLinks(String part) {
    return listed(parentLinks, part);
  }

  /** The part's index in {@link #parts}. */
  int position(String part) {
    return listed(positions, part);
  }

  private void add(Link link) {
    List<Link> others = parentLinks(link.child());
    if (!others.isEmpty() && others.get(others.size() - 1).parent().equals(link.parent())) {
      throw invalid(link.child() + " is linked to " + link.parent().name() + " twice");
    }
    others.add(link);
  }

  private void sortParentsFirst(Map<String, Part> byKey) {
    Map<String, List<Part>> children = new HashMap<>();
    Map<String, Integer> unplacedParents = new HashMap<>();
    for (Part part : byKey.values()) {
      children.put(part.key(), new ArrayList<>());
    }
    for (Part part : byKey.values()) {
      List<String> parents = parentParts(part.key());
      parents.forEach(parent -> listed(children, parent).add(part));
      unplacedParents.put(part.key(), parents.size());
      if (parents.isEmpty()) {
        parts.add(part);
      }
    }
    for (int next = 0; next < parts.size(); next++) {
      positions.put(parts.get(next).key(), next);
      for (Part child : listed(children, parts.get(next).key())) {
        if (requireNonNull(unplacedParents.merge(child.key(), -1, Integer::sum)) == 0) {
          parts.add(child);
        }
      }
    }
    if (parts.size() < byKey.size()) {
      throw invalid("it has a cycle, " + cycleAbove(firstUnplaced(byKey.keySet())));
    }
  }

  private String cycleAbove(String start) {
    Set<String> seen = new LinkedHashSet<>();
    String part = start;
    while (seen.add(part)) {
      part = firstUnplaced(parentParts(part));
    }
    List<String> path = new ArrayList<>(seen);
    return String.join(" in ", path.subList(path.indexOf(part), path.size())) + " in " + part;
  }

  private String firstUnplaced(Collection<String> keys) {
    return keys.stream().filter(key -> !positions.containsKey(key)).findFirst().orElseThrow();
  }

  private List<String> parentParts(String part) {
    return parentLinks(part).stream()
        .map(Link::parent)
        .filter(parent -> parent.kind() == Parent.Kind.PART)
        .map(Parent::name)
        .toList();
  }

  private static <T> T listed(Map<String, T> byPart, String part) {
    T value = byPart.get(part);
    if (value == null) {
      throw invalid("part " + part + " is not listed");
    }
    return value;
  }

  private static IllegalArgumentException invalid(String problem) {
    return new IllegalArgumentException("Invalid indenture: " + problem);
  }
}
