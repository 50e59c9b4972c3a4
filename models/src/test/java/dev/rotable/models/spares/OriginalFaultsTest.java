package dev.rotable.models.spares;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The two faults that McDonell found in the original program. */
class OriginalFaultsTest {
  @Property(seed = "1984", tries = 2000)
  void slowerResupplyNeverImprovesAFixedKit(@ForAll long seed) {
    Problem problem = Cases.random(seed);
    SplittableRandom random = new SplittableRandom(seed + 1);
    Map<String, Policy.Given> levels = new HashMap<>();
    for (Site site : problem.sites()) {
      Map<String, Integer> units = new HashMap<>();
      problem.items().forEach(item -> units.put(item.reference(), random.nextInt(7)));
      levels.put(site.name(), new Policy.Given(units));
    }
    Site slowed = problem.sites().get(random.nextInt(problem.sites().size()));
    double days = slowed.resupplyDays() + Math.exp(random.nextDouble(-3, 4));

    Kit before = Cases.given(problem, levels);
    Kit after =
        Cases.given(
            problem.withSites(site -> site.equals(slowed) ? site.resuppliedIn(days) : site),
            levels);

    // Fitting two moments to another point's backorders can misorder the far tails, very slightly.
    double error = problem.pipelines() == Problem.Pipelines.POISSON ? 1e-12 : 1e-5;
    assertThat(after.expectedBackorders()).isGreaterThan(before.expectedBackorders() - error);
    assertThat(after.fillRate()).isLessThan(before.fillRate() + error);
    assertThat(after.availability()).isLessThan(before.availability() + error);
  }

  @Property(seed = "1984", tries = 150)
  void aRestrictionNeverImprovesTheOptimum(@ForAll long seed) {
    Problem problem = Cases.random(seed);
    SplittableRandom random = new SplittableRandom(seed + 1);
    List<Item> items = new ArrayList<>(problem.items());
    int chosen = random.nextInt(items.size());
    Item old = items.get(chosen);
    StockOverride.Code code =
        List.of(StockOverride.Code.W, StockOverride.Code.Y, StockOverride.Code.Z)
            .get(random.nextInt(3));
    items.set(
        chosen,
        new Item(
            old.reference(),
            "",
            old.parent(),
            1,
            old.unitCost(),
            old.replacementsPerYear(),
            old.maintenance(),
            1,
            old.essentiality(),
            new StockOverride(code, random.nextInt(3)),
            Map.of()));
    Problem restricted = problem.withItems(items);
    Goal target = Goal.ofTarget(Acim.of(restricted).ceiling() * random.nextDouble(0.9, 0.999));
    Kit narrower = Cases.best(restricted, target);
    Goal budget = Goal.ofBudget(narrower.cost() + 100);

    assertThat(narrower.cost()).isGreaterThanOrEqualTo(Cases.best(problem, target).cost());
    assertThat(Cases.best(restricted, budget).availability())
        .isLessThan(Cases.best(problem, budget).availability() + 1e-11);
  }
}
