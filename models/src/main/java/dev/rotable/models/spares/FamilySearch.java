package dev.rotable.models.spares;

import static java.util.Comparator.comparingDouble;

import dev.rotable.models.spares.internal.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Branch and bound over one family, at a given price for backorders. It cuts branches on one
 * premise: more stock at a source never adds to the backorders of the points it serves.
 */
final class FamilySearch {
  private static final int DEEPEST = 40;

  private final Family family;
  private final Shelves shelves;
  private final double price;
  private long steps;

  private FamilySearch(Family family, double price, long steps) {
    this.family = family;
    this.price = price;
    this.steps = steps;
    shelves = new Shelves(family);
  }

  /**
   * Every undominated choice whose value is within the slack of the best and at most the cutoff; or
   * empty, if that takes more than so many steps.
   */
  static Optional<List<Choice>> run(
      Family family, double price, double slack, double cutoff, long steps) {
    if (family.depth() > DEEPEST) {
      return Optional.empty();
    }
    FamilySearch search = new FamilySearch(family, price, steps);
    List<Choice> found = search.together(family.tops(), slack, cutoff);
    return search.steps < 0 ? Optional.empty() : Optional.of(found);
  }

  private List<Choice> together(int[] branches, double slack, double cutoff) {
    List<Choice> sums = List.of(Choice.NOTHING);
    for (int branch : branches) {
      List<Choice> own = from(branch, slack, cutoff - leastValue(sums));
      steps -= (long) sums.size() * own.size();
      if (own.isEmpty() || steps < 0) {
        return List.of();
      }
      if (sums.size() == 1 && own.size() == 1) {
        sums = List.of(sums.get(0).plus(own.get(0)));
      } else {
        double limit = Math.min(cutoff, leastValue(sums) + leastValue(own) + slack);
        List<Choice> pairs = new ArrayList<>();
        for (Choice sum : sums) {
          for (Choice choice : own) {
            if (sum.value(price) + choice.value(price) <= limit) {
              pairs.add(sum.plus(choice));
            }
          }
        }
        sums = undominated(pairs, slack, cutoff);
      }
    }
    return sums;
  }

  private List<Choice> from(int p, double slack, double cutoff) {
    if (--steps < 0 || cutoff < 0) {
      return List.of();
    }
    Pipeline pipeline = shelves.pipeline(p);
    return family.branches(p).length == 0
        ? last(p, pipeline, slack, cutoff)
        : inner(p, pipeline, slack, cutoff);
  }

  /** Nothing depends on this point, so its value is convex in its level. */
  private List<Choice> last(int p, Pipeline pipeline, double slack, double cutoff) {
    Point point = family.point(p);
    int cheapest = point.cheapestLevel(pipeline, price * point.weight());
    Choice best = point.choice(p, cheapest, pipeline.backorders(cheapest));
    if (best.value(price) > cutoff) {
      return List.of();
    }
    if (slack == 0 || !point.isOpen()) {
      return List.of(best);
    }
    double limit = Math.min(cutoff, best.value(price) + slack);
    List<Choice> found = new ArrayList<>(List.of(best));
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int level = cheapest + direction; level >= point.least(); level += direction) {
        Backorders left = pipeline.backorders(level);
        Choice choice = point.choice(p, level, left);
        if (--steps < 0 || choice.value(price) > limit) {
          break;
        }
        found.add(choice);
        if (direction > 0 && left.areNegligible()) {
          break;
        }
      }
    }
    return undominated(found, slack, cutoff);
  }

  private List<Choice> inner(int p, Pipeline pipeline, double slack, double cutoff) {
    Point point = family.point(p);
    double leastCost = point.cost(point.least());
    List<Choice> found = new ArrayList<>();
    if (!point.isOpen()) {
      tryLevel(p, point.least(), pipeline, slack, cutoff - leastCost, found);
      return found;
    }
    shelves.put(p, 0, Backorders.NONE);
    double floor = leastValue(together(family.branches(p), 0, cutoff - leastCost));
    if (floor == Double.POSITIVE_INFINITY) {
      return found;
    }
    int start = Math.max(point.least(), (int) Math.round(pipeline.mean()));
    double limit = downFrom(start, p, pipeline, slack, cutoff, floor, found);
    for (int level = start + 1; point.cost(level) + floor <= limit && steps >= 0; level++) {
      double rest = tryLevel(p, level, pipeline, slack, limit - point.cost(level), found);
      limit = Math.min(limit, point.cost(level) + rest + slack);
      if (shelves.backorders(p).areNegligible()) {
        break;
      }
    }
    return undominated(found, slack, cutoff);
  }

  /**
   * Tries a level and those below, and returns the cutoff as they narrow it. Going down, the value
   * apart from this point's cost only rises, so one search can rule out a run of levels.
   */
  private double downFrom(
      int start,
      int p,
      Pipeline pipeline,
      double slack,
      double cutoff,
      double floor,
      List<Choice> found) {
    Point point = family.point(p);
    double limit = cutoff;
    double rest = floor;
    int run = 0;
    int next = start;
    while (next >= point.least() && steps >= 0) {
      int level = next--;
      if (point.cost(level) + rest > limit) {
        continue;
      }
      int lowest = Math.max(point.least(), level - run);
      double value =
          tryLevel(
              p, level, pipeline, lowest == level ? slack : 0, limit - point.cost(lowest), found);
      if (value == Double.POSITIVE_INFINITY) {
        next = lowest - 1;
        run = (int) Math.min(start, 4L * run + 3);
        continue;
      }
      rest = value;
      if (lowest < level && slack > 0 && point.cost(level) + rest <= limit) {
        tryLevel(p, level, pipeline, slack, limit - point.cost(level), found);
      }
      limit = Math.min(limit, point.cost(level) + rest + slack);
    }
    return limit;
  }

  /** Adds the choices with this level, and returns their least value without its cost. */
  private double tryLevel(
      int p, int level, Pipeline pipeline, double slack, double cutoff, List<Choice> found) {
    Choice own = family.point(p).choice(p, level, shelves.set(p, level, pipeline));
    double charge = price * own.backorders();
    List<Choice> below = together(family.branches(p), slack, cutoff - charge);
    for (Choice choice : below) {
      found.add(own.plus(choice));
    }
    steps--;
    return charge + leastValue(below);
  }

  private List<Choice> undominated(List<Choice> choices, double slack, double cutoff) {
    double limit = Math.min(cutoff, leastValue(choices) + slack);
    choices.removeIf(choice -> choice.value(price) > limit);
    choices.sort(comparingDouble(Choice::cost).thenComparingDouble(Choice::backorders));
    List<Choice> kept = new ArrayList<>();
    for (Choice choice : choices) {
      if (kept.isEmpty()
          || (slack > 0 && choice.backorders() < kept.get(kept.size() - 1).backorders())) {
        kept.add(choice);
      }
    }
    return kept;
  }

  private double leastValue(List<Choice> choices) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < choices.size(); i++) {
      least = Math.min(least, choices.get(i).value(price));
    }
    return least;
  }
}
