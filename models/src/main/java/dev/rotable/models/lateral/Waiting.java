package dev.rotable.models.lateral;

import dev.rotable.models.lateral.Tail.Hole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open holes, oldest first: at each base, and at each base for each part. */
final class Waiting {
  /** Each stands between the newest hole of its base and the oldest. */
  private final Link[] ringOfBase;

  private final @Nullable Hole[] oldestOfShelf;

  /** A place in a base's ring. */
  static class Link {
    private Link older = this;
    private Link newer = this;
    private @Nullable Hole nextOfShelf;
  }

  Waiting(int bases, int parts) {
    ringOfBase = new Link[bases];
    Arrays.setAll(ringOfBase, base -> new Link());
    oldestOfShelf = new Hole[bases * parts];
  }

  void clear() {
    for (Link ring : ringOfBase) {
      while (ring.newer instanceof Hole hole) {
        remove(hole);
      }
    }
  }

  @Nullable Hole oldest(int base, int part) {
    return oldestOfShelf[shelf(base, part)];
  }

  List<Hole> at(int base) {
    List<Hole> holes = new ArrayList<>();
    for (Link link = ringOfBase[base].newer; link instanceof Hole hole; link = link.newer) {
      holes.add(hole);
    }
    return holes;
  }

  void add(Hole hole) {
    Link link = hole;
    link.newer = ringOfBase[hole.tail.base];
    link.older = link.newer.older;
    link.older.newer = link;
    link.newer.older = link;
    replace(shelf(hole.tail.base, hole.part), null, hole);
  }

  void remove(Hole hole) {
    Link link = hole;
    link.older.newer = link.newer;
    link.newer.older = link.older;
    replace(shelf(hole.tail.base, hole.part), hole, link.nextOfShelf);
  }

  /** Points what led to a hole in a shelf's queue, or with null to its end, at another. */
  private void replace(int shelf, @Nullable Hole old, @Nullable Hole other) {
    Link before = null;
    for (Link link = oldestOfShelf[shelf]; link != null && link != old; link = link.nextOfShelf) {
      before = link;
    }
    if (before == null) {
      oldestOfShelf[shelf] = other;
    } else {
      before.nextOfShelf = other;
    }
  }

  private int shelf(int base, int part) {
    return part * ringOfBase.length + base;
  }
}
