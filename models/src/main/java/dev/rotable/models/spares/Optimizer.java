package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Choice;
import dev.rotable.models.spares.internal.Knapsack;
import dev.rotable.models.spares.internal.Limit;
import dev.rotable.models.spares.internal.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the best plan under a limit, with a bound that proves how near it is.
 *
 * <p>At any price, the families' least values add up to a bound (Everett's multiplier method). A
 * plan that beats the incumbent can stray from those values by no more than the gap in all, so only
 * choices within the gap go to the {@link Knapsack}.
 */
final class Optimizer {
  private static final int MANY_FAMILIES = 2000;
  private static final double CLOSE_ENOUGH = 1e-4;
  private static final double NOT_WORTH_SEEKING = 1e-6;
  private static final long STEPS = 40_000_000;
  private static final double[] NEARBY_PRICES = {0.6, 0.8, 1.25, 1.6};

  private final List<Family> families;
  private final Limit limit;
  private final Prices prices;
  private final Prices.Bracket bracket;
  private final double price;
  private final List<Choice> cheapest;
  private final BitSet unproven = new BitSet();

  private Optimizer(List<Family> families, Limit limit) {
    this.families = families;
    this.limit = limit;
    prices = new Prices(families);
    bracket = prices.bracket(limit);
    price = bracket.high().price();
    cheapest = new ArrayList<>(bracket.high().plan().choices());
  }

  /**
   * A plan, with bounds on those that give a site's locations equal levels and on all.
   *
   * @param pricedBound holds for unequal levels too, since at any price like locations choose alike
   */
  record Result(Plan plan, double bound, double pricedBound) {}

  /** The least plan must be within a limit on cost, and some plan within one on backorders. */
  static Result solve(List<Family> families, Limit limit) {
    return new Optimizer(families, limit).solve();
  }

  private Result solve() {
    Plan plan = firstPlan();
    if (limit.callsForMoreThan(bracket.high().plan())) {
      return new Result(plan, limit.minimized(plan), limit.minimized(plan));
    }
    double priced = boundFrom(leastValues());
    double bound = priced;
    double base = boundFrom(Plan.of(cheapest).cost() + price * Plan.of(cheapest).backorders());
    // Narrow menus are cheap, and the better plan they give narrows the next.
    for (double share : new double[] {1.0 / 16, 1.0 / 4, 1}) {
      double score = limit.minimized(plan);
      if (score - bound <= score * 1e-10
          || (families.size() > MANY_FAMILIES && score - base <= score * CLOSE_ENOUGH)) {
        break;
      }
      double slack = Math.max(0, score - base) * share * (1 + 1e-9);
      Knapsack.Outcome outcome =
          Knapsack.solve(
              menus(slack * limit.minimized(1, price), plan),
              limit,
              plan,
              families.size() > MANY_FAMILIES ? NOT_WORTH_SEEKING : 0);
      plan = outcome.plan();
      if (!unproven.isEmpty()) {
        if (share > 0.1) {
          break;
        }
      } else {
        bound = Math.max(bound, Math.min(outcome.bound(), priced + slack));
      }
    }
    return new Result(
        plan, Math.max(0, Math.min(bound, limit.minimized(plan))), Math.max(0, priced));
  }

  /** Starts at the bracket's admitted end, and takes from the other all that the limit allows. */
  private Plan firstPlan() {
    boolean isBudget = limit.kind() == Limit.Kind.COST;
    Plan admitted = (isBudget ? bracket.low() : bracket.high()).plan();
    Plan other = (isBudget ? bracket.high() : bracket.low()).plan();
    List<Choice> choices = new ArrayList<>(admitted.choices());
    double room = limit.amount() - limit.capped(admitted.cost(), admitted.backorders());
    for (int f = 0; f < choices.size(); f++) {
      Choice instead = other.choices().get(f);
      double more = limit.capped(instead) - limit.capped(choices.get(f));
      if (more <= room && limit.minimized(instead) < limit.minimized(choices.get(f))) {
        room -= more;
        choices.set(f, instead);
      }
    }
    return Plan.of(choices);
  }

  /** No more than the sum of the families' least values. Improves {@link #cheapest} on the way. */
  private double leastValues() {
    long steps = stepsEach(IntStream.range(0, families.size()).filter(prices::isHard).count());
    double sum = 0;
    for (int f = 0; f < families.size(); f++) {
      if (prices.isHard(f)) {
        Optional<List<Choice>> better =
            FamilySearch.run(families.get(f), price, 0, cheapest.get(f).value(price), steps);
        if (better.isEmpty()) {
          unproven.set(f);
          if (families.size() <= MANY_FAMILIES) {
            cheapest.set(f, new Descent(families.get(f), price).polished());
          }
        } else if (!better.get().isEmpty()) {
          cheapest.set(f, better.get().get(0));
        }
      }
      sum +=
          unproven.get(f) ? Relaxation.bound(families.get(f), price) : cheapest.get(f).value(price);
    }
    return sum;
  }

  private double boundFrom(double value) {
    return (value - limit.capped(1, price) * limit.amount()) / limit.minimized(1, price);
  }

  private List<List<Choice>> menus(double slack, Plan incumbent) {
    long hardSteps = stepsEach(IntStream.range(0, families.size()).filter(prices::isHard).count());
    List<List<Choice>> menus = new ArrayList<>();
    for (int f = 0; f < families.size(); f++) {
      Family family = families.get(f);
      List<Choice> menu = new ArrayList<>(List.of(cheapest.get(f), incumbent.choices().get(f)));
      long steps = prices.isHard(f) ? hardSteps : Math.max(50_000, stepsEach(families.size()));
      Optional<List<Choice>> all =
          unproven.get(f)
              ? Optional.empty()
              : FamilySearch.run(family, price, slack, cheapest.get(f).value(price) + slack, steps);
      all.ifPresent(menu::addAll);
      if (all.isEmpty()) {
        unproven.set(f);
        for (double factor : NEARBY_PRICES) {
          menu.add(new Descent(family, price * factor).choice());
        }
      }
      menus.add(menu);
    }
    return menus;
  }

  private static long stepsEach(long families) {
    return Math.max(2000, STEPS / Math.max(8, families));
  }
}
