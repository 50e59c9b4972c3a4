package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Choice;
import java.util.stream.IntStream;

/**
 * A good choice, quickly, for a family too large to search whole. It adds, removes and moves single
 * units while that lowers the value, and keeps each point that serves no other at its best level.
 */
final class Descent {
  private static final int NO_POINT = -1;

  private final Family family;
  private final Shelves shelves;
  private final double price;

  Descent(Family family, double price) {
    this.family = family;
    this.price = price;
    shelves = new Shelves(family);
    for (int p = 0; p < family.size(); p++) {
      Point point = family.point(p);
      int mean = (int) Math.round(shelves.pipeline(p).mean());
      refresh(p, point.isOpen() ? Math.max(point.least(), mean) : point.least());
    }
    descend(NO_POINT);
  }

  Choice choice() {
    return shelves.choice();
  }

  /** Also tries a unit more or less of each assembly, with all else adjusted to suit. */
  Choice polished() {
    int[] all = IntStream.range(0, family.size()).toArray();
    for (int p : all) {
      int assembly = family.point(p).item();
      if (!family.point(p).sources().stream()
          .allMatch(source -> family.point(source.point()).item() == assembly)) {
        for (int change = -1; change <= 1; change += 2) {
          if (!isMovable(p, change)) {
            continue;
          }
          double before = choice().value(price);
          Runnable undo = shelves.checkpoint(all);
          move(p, change);
          descend(p);
          descend(NO_POINT);
          if (choice().value(price) >= before) {
            undo.run();
          }
        }
      }
    }
    return choice();
  }

  private void descend(int held) {
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int p = 0; p < family.size(); p++) {
        for (int change = -1; change <= 1 && p != held; change += 2) {
          while (improves(p, change, NO_POINT)) {
            improved = true;
          }
          for (Point.Source source : family.point(p).sources()) {
            while (source.point() != held && improves(source.point(), change, p)) {
              improved = true;
            }
          }
        }
      }
    }
  }

  /** Changes a level, and that of a point it serves the other way, if the value falls. */
  private boolean improves(int p, int change, int served) {
    if (!isMovable(p, change) || (served != NO_POINT && !isMovable(served, -change))) {
      return false;
    }
    double before = value(family.reach(p));
    Runnable undo = shelves.checkpoint(family.reach(p));
    if (served != NO_POINT) {
      shelves.put(served, shelves.level(served) - change, Backorders.NONE);
    }
    move(p, change);
    if (value(family.reach(p)) < before * (1 - 1e-10)) {
      return true;
    }
    undo.run();
    return false;
  }

  private boolean isMovable(int p, int change) {
    Point point = family.point(p);
    return point.isOpen()
        && family.reach(p).length > 1
        && (change < 0 ? shelves.level(p) > point.least() : !shelves.backorders(p).areNegligible());
  }

  private void move(int p, int change) {
    for (int reached : family.reach(p)) {
      refresh(reached, shelves.level(reached) + (reached == p ? change : 0));
    }
  }

  private void refresh(int p, int level) {
    Point point = family.point(p);
    Pipeline pipeline = shelves.pipeline(p);
    boolean servesNone = family.reach(p).length == 1;
    shelves.set(
        p, servesNone ? point.cheapestLevel(pipeline, price * point.weight()) : level, pipeline);
  }

  private double value(int[] points) {
    double value = 0;
    for (int p : points) {
      Point point = family.point(p);
      value += point.cost(shelves.level(p)) + price * point.weight() * shelves.backorders(p).mean();
    }
    return value;
  }
}
