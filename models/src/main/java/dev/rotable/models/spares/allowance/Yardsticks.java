package dev.rotable.models.spares.allowance;

import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Kit;
import dev.rotable.models.spares.Policy;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import java.util.HashMap;
import java.util.Map;

/** Kits that follow a rule, for an optimized one to be measured against. */
final class Yardsticks {
  private Yardsticks() {}

  /** The kit that a policy alone holds. */
  static Kit under(Problem problem, Policy policy) {
    return Acim.of(problem.withSites(site -> site.stocked(Site.Mode.PURE, policy)))
        .comparison()
        .orElseThrow();
  }

  /** One protection level for all parts, as high as the budget allows. */
  static Kit itemByItem(Problem problem, double budget) {
    Kit affordable = under(problem, new Policy.Given(Map.of()));
    Kit tooDear = affordable;
    double low = -25;
    double high = 25;
    while (high - low > 1e-4) {
      double logOdds = (low + high) / 2;
      Kit kit = under(problem, new Policy.Protection(1 / (1 + Math.exp(-logOdds))));
      if (kit.cost() <= budget) {
        affordable = kit;
        low = logOdds;
      } else {
        tooDear = kit;
        high = logOdds;
      }
    }
    // Parts with like records step up together, so the rest of the money goes to some of them.
    Map<String, Integer> levels = new HashMap<>();
    double left = budget - affordable.cost();
    for (int i = 0; i < affordable.levels().size(); i++) {
      Kit.Level level = affordable.levels().get(i);
      boolean stepsUp =
          tooDear.levels().get(i).units() > level.units() && level.item().unitCost() <= left;
      left -= stepsUp ? level.item().unitCost() : 0;
      levels.put(level.item().reference(), level.units() + (stepsUp ? 1 : 0));
    }
    return under(problem, new Policy.Given(levels));
  }
}
