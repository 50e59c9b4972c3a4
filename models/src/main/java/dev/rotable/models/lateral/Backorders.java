package dev.rotable.models.lateral;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;

/** The bases to which a supplier owes each part, oldest order first. */
final class Backorders {
  private final Map<Integer, Queue<Integer>> bases = new HashMap<>();

  void add(int part, int base) {
    bases.computeIfAbsent(part, unused -> new ArrayDeque<>()).add(base);
  }

  /** The base whose order a unit fills, or {@link Agenda#NONE}. */
  int fill(int part) {
    Queue<Integer> owed = bases.get(part);
    return owed == null || owed.isEmpty() ? Agenda.NONE : owed.remove();
  }
}
