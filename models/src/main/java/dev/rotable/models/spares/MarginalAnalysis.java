package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Limit;
import dev.rotable.models.spares.internal.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** ACIM's procedure: add the one unit that gains most for its cost, until the goal is reached. */
final class MarginalAnalysis {
  private static final int MOST_STEPS = 3_000_000;

  private final List<Step> steps = new ArrayList<>();
  private final List<Candidate> candidates;

  /** A unit added, and the totals after it. */
  record Step(Point point, int level, double cost, double backorders) {}

  /** Stops on reaching the backorders, or before the first unit that would pass the budget. */
  MarginalAnalysis(List<Family> families, Limit backordersAllowed, Limit budget) {
    candidates =
        IntStream.range(0, families.size())
            .mapToObj(f -> new Candidate(f, families.get(f)))
            .toList();
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.<Candidate>comparingDouble(c -> -c.gains[c.best])
                .thenComparingInt(c -> c.index));
    candidates.stream().filter(Candidate::canGain).forEach(queue::add);
    Plan start = plan();
    double cost = start.cost();
    double backorders = start.backorders();
    while (backorders > backordersAllowed.amount() && !queue.isEmpty()) {
      Candidate next = queue.remove();
      Point point = next.family.point(next.best);
      int level = next.shelves.level(next.best) + 1;
      cost += point.cost(level) - point.cost(level - 1);
      if (cost > budget.amount()) {
        break;
      }
      if (steps.size() == MOST_STEPS) {
        throw new IllegalArgumentException(
            "Marginal analysis would add more than 3,000,000 units one by one. Use the optimal"
                + " method");
      }
      backorders -= next.take();
      steps.add(new Step(point, level, cost, Math.max(0, backorders)));
      if (next.canGain()) {
        queue.add(next);
      }
    }
  }

  List<Step> steps() {
    return steps;
  }

  Plan plan() {
    return Plan.of(candidates.stream().map(candidate -> candidate.shelves.choice()).toList());
  }

  /** A family, with the gain for the cost of one more unit at each of its points. */
  private static final class Candidate {
    private final int index;
    private final Family family;
    private final Shelves shelves;
    private final double[] gains;
    private int best;

    Candidate(int index, Family family) {
      this.index = index;
      this.family = family;
      shelves = Shelves.least(family);
      gains = new double[family.size()];
      for (int p = 0; p < gains.length; p++) {
        gains[p] = gain(p);
        best = gains[p] > gains[best] ? p : best;
      }
    }

    boolean canGain() {
      return gains.length > 0 && gains[best] > 0;
    }

    /** Adds the best unit, and returns the fall in backorders. */
    double take() {
      double fall = add(best);
      BitSet changed = new BitSet();
      for (int p : family.reach(best)) {
        changed.set(p);
      }
      best = 0;
      for (int p = 0; p < gains.length; p++) {
        for (int reached : family.reach(p)) {
          if (changed.get(reached)) {
            gains[p] = gain(p);
            break;
          }
        }
        best = gains[p] > gains[best] ? p : best;
      }
      return fall;
    }

    private double gain(int p) {
      Point point = family.point(p);
      if (!point.isOpen() || shelves.backorders(p).areNegligible()) {
        return 0;
      }
      double cost = point.cost(shelves.level(p) + 1) - point.cost(shelves.level(p));
      if (family.reach(p).length == 1) {
        return point.weight() * shelves.backorders(p).probability() / cost;
      }
      Runnable undo = shelves.checkpoint(family.reach(p));
      double fall = add(p);
      undo.run();
      return fall / cost;
    }

    private double add(int at) {
      double fall = 0;
      for (int p : family.reach(at)) {
        double before = shelves.backorders(p).mean();
        Backorders after =
            shelves.set(p, shelves.level(p) + (p == at ? 1 : 0), shelves.pipeline(p));
        fall += family.point(p).weight() * (before - after.mean());
      }
      return fall;
    }
  }
}
