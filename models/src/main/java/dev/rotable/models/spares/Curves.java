package dev.rotable.models.spares;

import static java.util.Comparator.comparingDouble;

import dev.rotable.models.spares.internal.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Cost against availability. */
final class Curves {
  private static final int MOST_RISES = 30;

  private Curves() {}

  /** The steps of marginal analysis that first pass evenly spaced availabilities, and the last. */
  static List<CurvePoint> marginal(Network network, List<MarginalAnalysis.Step> steps, int points) {
    Plan least = Shelves.leastPlan(network.families());
    List<CurvePoint> curve =
        new ArrayList<>(List.of(point(network, least.cost(), least.backorders(), null)));
    double start = curve.get(0).availability();
    int passed = 0;
    for (int i = 0; i < steps.size(); i++) {
      MarginalAnalysis.Step step = steps.get(i);
      double span = network.availability(steps.get(steps.size() - 1).backorders()) - start;
      int mark = (int) ((network.availability(step.backorders()) - start) / span * (points - 1));
      if (mark > passed || steps.size() < points || i == steps.size() - 1) {
        passed = mark;
        Point at = step.point();
        curve.add(
            point(
                network,
                step.cost(),
                step.backorders(),
                new CurvePoint.Addition(
                    network.item(at.item()).reference(),
                    network.site(at.site()).name(),
                    at.units(step.level()))));
      }
    }
    return curve;
  }

  /** Efficient kits from the least to one beyond a cost, with the widest gaps split first. */
  static List<CurvePoint> efficient(Network network, double beyondCost, int points) {
    Prices prices = new Prices(network.families());
    Prices.Priced top = prices.at(prices.typicalPrice());
    for (int i = 0;
        i < MOST_RISES && top.plan().cost() <= beyondCost * 1.25 && top.plan().backorders() > 1e-9;
        i++) {
      top = prices.at(top.price() * 4);
    }
    Prices.Priced bottom = new Prices.Priced(0, Shelves.leastPlan(network.families()));
    double costs = top.plan().cost() - bottom.plan().cost();
    double rise =
        network.availability(top.plan().backorders())
            - network.availability(bottom.plan().backorders());
    List<Plan> plans = new ArrayList<>(List.of(bottom.plan()));
    PriorityQueue<Prices.Bracket> gaps =
        new PriorityQueue<>(
            comparingDouble(
                gap -> {
                  Plan low = gap.low().plan();
                  Plan high = gap.high().plan();
                  return (low.cost() - high.cost()) / costs
                      + (network.availability(low.backorders())
                              - network.availability(high.backorders()))
                          / rise;
                }));
    if (costs > 0 && rise > 0) {
      plans.add(top.plan());
      gaps.add(new Prices.Bracket(bottom, top));
    }
    while (plans.size() < points && !gaps.isEmpty()) {
      Prices.Bracket gap = gaps.remove();
      Plan low = gap.low().plan();
      Plan high = gap.high().plan();
      Prices.Priced middle =
          prices.between(
              gap.low(),
              gap.high(),
              (high.cost() - low.cost()) / (low.backorders() - high.backorders()));
      if (precedes(low, middle.plan()) && precedes(middle.plan(), high)) {
        plans.add(middle.plan());
        gaps.add(new Prices.Bracket(gap.low(), middle));
        gaps.add(new Prices.Bracket(middle, gap.high()));
      }
    }
    return plans.stream()
        .sorted(comparingDouble(Plan::cost))
        .map(plan -> point(network, plan.cost(), plan.backorders(), null))
        .toList();
  }

  private static boolean precedes(Plan cheaper, Plan dearer) {
    return cheaper.cost() < dearer.cost() && cheaper.backorders() > dearer.backorders();
  }

  private static CurvePoint point(
      Network network, double cost, double backorders, CurvePoint.@Nullable Addition added) {
    return new CurvePoint(
        Math.round(cost * 100) / 100.0,
        network.availability(backorders),
        network.responseDays(backorders),
        added);
  }
}
