package dev.rotable.models.spares.allowance;

import dev.rotable.models.Require;
import dev.rotable.models.spares.internal.Choice;
import dev.rotable.models.spares.internal.Knapsack;
import dev.rotable.models.spares.internal.Limit;
import dev.rotable.models.spares.internal.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The efficient kits of a site, as steps in order of gain for the money. A step may be of several
 * units, since the first units of a part that is ordered by the dozen fill no order.
 */
final class Frontier {
  /** A step's place is packed beside its slope into one number, which sorts quickly. */
  private static final int INDEX_BITS = 25;

  /** Beyond so many parts, a gap this small is not worth the time of the knapsack. */
  private static final int MANY_PARTS = 300;

  private static final double CLOSE_ENOUGH = 1e-3;
  private static final int MOST_CHOICES = 100_000;

  private final List<Prospect> parts;
  private final Stock floor;
  private final Loss loss;
  private final List<Step> steps;

  /** The totals after each number of steps. */
  private final double[] costs;

  private final double[] losses;

  /** What a part at a level adds to that which is to be least. */
  interface Loss {
    double of(Prospect part, int level);
  }

  /** One part goes from one level to another. */
  record Step(int part, int from, int to, double cost, double gain) {}

  /** A kit, and a bound on the loss within its budget or on the cost of reaching its target. */
  record Pick(Stock stock, double score, double bound) {}

  Frontier(List<Prospect> parts, Stock floor, Loss loss) {
    this.parts = parts;
    this.floor = floor;
    this.loss = loss;
    List<Step> all = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      addHull(i, all);
    }
    Require.that(
        all.size() < 1 << INDEX_BITS, "number of stock levels", all.size(), "under 33 million");
    long[] order = new long[all.size()];
    for (int s = 0; s < order.length; s++) {
      long slope = Double.doubleToLongBits(all.get(s).cost / all.get(s).gain);
      order[s] = ((slope >> INDEX_BITS) << INDEX_BITS) | s;
    }
    Arrays.sort(order);
    steps = new ArrayList<>(order.length);
    costs = new double[order.length + 1];
    losses = new double[order.length + 1];
    Plan least = plan(floor.levels());
    costs[0] = least.cost();
    losses[0] = least.backorders();
    for (int s = 0; s < order.length; s++) {
      Step step = all.get((int) (order[s] & ((1 << INDEX_BITS) - 1)));
      steps.add(step);
      costs[s + 1] = costs[s] + step.cost;
      losses[s + 1] = losses[s] - step.gain;
    }
  }

  int steps() {
    return steps.size();
  }

  Step step(int index) {
    return steps.get(index);
  }

  double cost(int taken) {
    return costs[taken];
  }

  double loss(int taken) {
    return losses[taken];
  }

  Stock after(int taken) {
    int[] levels = floor.levels().clone();
    for (int s = 0; s < taken; s++) {
      levels[steps.get(s).part] = Math.max(levels[steps.get(s).part], steps.get(s).to);
    }
    return new Stock(levels, floor.isOnHand());
  }

  /**
   * The fewest steps after which a test holds, as it then does for good; one more than all if none.
   */
  int firstWhere(IntPredicate holds) {
    int low = 0;
    int high = steps.size() + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The most steps within a limit on cost, or the fewest within one on the loss. */
  int stepsFor(Limit limit) {
    return limit.kind() == Limit.Kind.COST
        ? Math.max(0, firstWhere(taken -> costs[taken] > limit.amount()) - 1)
        : Math.min(steps.size(), firstWhere(taken -> losses[taken] <= limit.amount()));
  }

  /** The steps within a budget, and then any later ones that still fit. */
  Stock filling(Limit budget) {
    int taken = stepsFor(budget);
    Stock stock = after(taken);
    double left = budget.amount() - costs[taken];
    for (Step step : steps.subList(taken, steps.size())) {
      if (step.cost <= left && stock.levels()[step.part] == step.from) {
        stock.levels()[step.part] = step.to;
        left -= step.cost;
      }
    }
    return stock;
  }

  /** The best kit within a limit. Taking a share of the step that crosses it gives the bound. */
  Pick best(Limit limit) {
    boolean isBudget = limit.kind() == Limit.Kind.COST;
    int taken = stepsFor(limit);
    Stock stock = isBudget ? filling(limit) : after(taken);
    Plan plan = plan(stock.levels());
    double score = limit.minimized(plan);
    int crossing = isBudget ? taken : taken - 1;
    if (crossing < 0 || crossing == steps.size()) {
      return new Pick(stock, score, score);
    }
    double price = steps.get(crossing).cost / steps.get(crossing).gain;
    double bound =
        isBudget
            ? losses[taken] - (limit.amount() - costs[taken]) / price
            : costs[taken] - (limit.amount() - losses[taken]) * price;
    boolean isLarge = parts.size() > MANY_PARTS;
    if (score - bound <= (isLarge ? CLOSE_ENOUGH * score : 0)) {
      return new Pick(stock, score, bound);
    }
    // As in the Optimizer: a better kit strays from the best levels at this price by at most the
    // gap.
    List<List<Choice>> menus =
        menus(
            after(taken).levels(), price, (score - bound) * limit.minimized(1, price) * (1 + 1e-6));
    if (menus.isEmpty()) {
      return new Pick(stock, score, bound);
    }
    Knapsack.Outcome outcome = Knapsack.solve(menus, limit, plan, isLarge ? CLOSE_ENOUGH / 2 : 0);
    int[] levels = outcome.plan().choices().stream().mapToInt(it -> it.levels(1)[0]).toArray();
    return new Pick(
        new Stock(levels, floor.isOnHand()),
        limit.minimized(outcome.plan()),
        Math.max(bound, outcome.bound()));
  }

  /** Empty if there are too many choices to search. */
  private List<List<Choice>> menus(int[] best, double price, double slack) {
    List<List<Choice>> menus = new ArrayList<>();
    int choices = 0;
    for (int i = 0; i < parts.size(); i++) {
      double most = choice(i, best[i]).value(price) + slack;
      List<Choice> menu = new ArrayList<>();
      for (int level = floor.levels()[i]; level >= 0; level = next(i, level)) {
        Choice choice = choice(i, level);
        if (choice.value(price) <= most) {
          menu.add(choice);
        }
      }
      menus.add(menu);
      choices += menu.size() - 1;
      if (choices > MOST_CHOICES) {
        return List.of();
      }
    }
    return menus;
  }

  /** The lower convex hull of a part's loss against its level. */
  private void addHull(int i, List<Step> all) {
    int first = all.size();
    int from = floor.levels()[i];
    double least = lossOf(i, from);
    for (int level = next(i, from); level >= 0; level = next(i, level)) {
      double here = lossOf(i, level);
      if (here < least) {
        int start = from;
        double gain = least - here;
        while (all.size() > first) {
          Step last = all.get(all.size() - 1);
          if (last.gain / (last.to - last.from) >= gain / (level - start)) {
            break;
          }
          start = last.from;
          gain += last.gain;
          all.remove(all.size() - 1);
        }
        all.add(new Step(i, start, level, (level - start) * parts.get(i).price(), gain));
        from = level;
        least = here;
      }
    }
  }

  /** The next level to consider, or -1. Nothing is added to the stock of a part under review. */
  private int next(int i, int level) {
    Prospect part = parts.get(i);
    int step = part.shortfall().step;
    return level >= part.shortfall().highestLevel()
            || (floor.isOnHand() && part.forecast().isUnderReview())
        ? -1
        : (level / step + 1) * step;
  }

  private Plan plan(int[] levels) {
    return Plan.of(IntStream.range(0, levels.length).mapToObj(i -> choice(i, levels[i])).toList());
  }

  private Choice choice(int i, int level) {
    return Choice.of(0, level, level * parts.get(i).price(), lossOf(i, level));
  }

  private double lossOf(int i, int level) {
    Prospect part = parts.get(i);
    return loss.of(part, part.serving(level, floor.isOnHand()));
  }
}
