package dev.rotable.models.spares;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Named things that each have one parent or none, as indexes. */
final class Tree {
  static final int NO_PARENT = -1;
  private static final int MOST_LEVELS = 20;

  private final int[] parents;
  private final List<List<Integer>> children = new ArrayList<>();
  private final List<Integer> roots = new ArrayList<>();

  Tree(String kind, List<String> names, List<Optional<String>> parentNames) {
    Map<String, Integer> indexes = new HashMap<>();
    for (String name : names) {
      if (indexes.put(name, children.size()) != null) {
        throw new IllegalArgumentException("The " + kind + " " + name + " is given twice");
      }
      children.add(new ArrayList<>(0));
    }
    parents = new int[names.size()];
    for (int i = 0; i < parents.length; i++) {
      Optional<String> name = parentNames.get(i);
      Integer parent = name.isEmpty() ? Integer.valueOf(NO_PARENT) : indexes.get(name.get());
      if (parent == null) {
        throw new IllegalArgumentException(
            "The %s %s has the parent %s, which is not listed"
                .formatted(kind, names.get(i), name.orElseThrow()));
      }
      parents[i] = parent;
      (parent == NO_PARENT ? roots : children.get(parent)).add(i);
    }
    for (int i = 0; i < parents.length; i++) {
      int levels = 0;
      for (int at = i; at != NO_PARENT; at = parents[at]) {
        if (++levels > MOST_LEVELS) {
          throw new IllegalArgumentException(
              "The parents of the %s %s form a loop, or more than %s levels"
                  .formatted(kind, names.get(i), MOST_LEVELS));
        }
      }
    }
  }

  int parent(int index) {
    return parents[index];
  }

  List<Integer> children(int index) {
    return children.get(index);
  }

  List<Integer> roots() {
    return roots;
  }

  /** These and all below them, each after its parent. A branch that fails the test is left out. */
  List<Integer> topDown(List<Integer> tops, Predicate<Integer> test) {
    List<Integer> order = new ArrayList<>();
    for (int top : tops) {
      if (test.test(top)) {
        order.add(top);
        order.addAll(topDown(children.get(top), test));
      }
    }
    return order;
  }
}
