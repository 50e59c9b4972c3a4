package dev.rotable.models.spares;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rotable.models.spares.internal.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The optimizer against a list of every kit. */
class ExhaustiveSearchTest {
  private static final int MOST = 9;

  @Property(seed = "1984", tries = 60)
  void noKitIsCheaperForATargetOrBetterForABudget(@ForAll long seed) {
    Problem problem = Cases.random(seed);
    Network network = new Network(problem);
    List<Choice> kits = new ArrayList<>();
    List<Choice> seconds = frontier(network.families().get(1));
    for (Choice first : frontier(network.families().get(0))) {
      seconds.forEach(second -> kits.add(first.plus(second)));
    }
    double allowed =
        Shelves.leastPlan(network.families()).backorders()
            * new SplittableRandom(seed + 1).nextDouble(0.03, 0.9);
    double cheapest =
        kits.stream()
            .filter(kit -> kit.backorders() <= allowed)
            .mapToDouble(Choice::cost)
            .min()
            .orElseThrow();
    double budget = cheapest * 0.83;
    double fewest =
        kits.stream()
            .filter(kit -> kit.cost() <= budget)
            .mapToDouble(Choice::backorders)
            .min()
            .orElseThrow();

    Solution forTarget =
        Acim.of(problem).solve(Goal.ofTarget(network.availability(allowed)), Method.OPTIMAL);
    Solution forBudget = Acim.of(problem).solve(Goal.ofBudget(budget), Method.OPTIMAL);

    assertThat(forTarget.kit().cost()).isEqualTo(cheapest);
    assertThat(forTarget.kit().availability()).isGreaterThan(network.availability(allowed) - 1e-12);
    assertThat(forTarget.gap()).hasValue(0);
    assertThat(forBudget.kit().availability())
        .isCloseTo(network.availability(fewest), within(1e-10));
    assertThat(forBudget.kit().cost()).isLessThanOrEqualTo(budget);
    assertThat(forBudget.gap()).hasValue(0);
  }

  @Property(seed = "1988", tries = 60)
  void theRelaxationLiesBelowEveryKitAndTheDescentAmongThem(@ForAll long seed) {
    Family family = new Network(Cases.random(seed)).families().get(0);
    double price = Math.exp(new SplittableRandom(seed).nextDouble(5, 10));
    double least =
        frontier(family).stream().mapToDouble(kit -> kit.value(price)).min().orElseThrow();

    assertThat(Relaxation.bound(family, price)).isBetween(0.5 * least, least + 1e-9);
    assertThat(new Descent(family, price).polished().value(price))
        .isBetween(least - 1e-9, 1.1 * least);
  }

  @Test
  void theBestSplitTakesStockOutOfTheDepotAsTheBudgetGrows() {
    Problem problem =
        Problem.of(
            List.of(Item.of("P", 1, 20).build()),
            List.of(
                Cases.depot(),
                Site.of("base", 8).under("depot", 1),
                Site.of("other", 8).under("depot", 4)),
            0);
    List<Integer> atDepot = new ArrayList<>();
    double mostGained = 0;
    for (int units = 1; units <= 25; units++) {
      Kit best = Cases.best(problem, Goal.ofBudget(units));
      atDepot.add(Cases.level(best, "P", "depot").units());
      double gained =
          best.availability()
              - Acim.of(problem).solve(Goal.ofBudget(units), Method.MARGINAL).kit().availability();
      assertThat(gained).isGreaterThan(-1e-12);
      mostGained = Math.max(mostGained, gained);
    }
    assertThat(atDepot).isNotEqualTo(atDepot.stream().sorted().toList());
    assertThat(mostGained).isGreaterThan(0.005);
  }

  @Test
  void aFamilyTooLargeToSearchGetsAGoodKitAndAnHonestBound() {
    Acim model = Acim.of(Cases.wide(25));
    Solution solution = model.solve(Goal.ofTarget(0.9), Method.OPTIMAL);

    assertThat(solution.kit().availability()).isGreaterThanOrEqualTo(0.9);
    assertThat(solution.kit().cost())
        .isLessThanOrEqualTo(model.solve(Goal.ofTarget(0.9), Method.MARGINAL).kit().cost());
    assertThat(solution.gap().orElseThrow()).isStrictlyBetween(0.0, 0.5);
    assertThat(solution.costBound().orElseThrow()).isLessThan(solution.kit().cost());
  }

  private static List<Choice> frontier(Family family) {
    List<Choice> all = new ArrayList<>();
    list(family, new Shelves(family), 0, all);
    all.sort(comparingDouble(Choice::cost).thenComparingDouble(Choice::backorders));
    List<Choice> frontier = new ArrayList<>();
    for (Choice kit : all) {
      if (frontier.isEmpty() || kit.backorders() < frontier.get(frontier.size() - 1).backorders()) {
        frontier.add(kit);
      }
    }
    return frontier;
  }

  private static void list(Family family, Shelves shelves, int point, List<Choice> all) {
    if (point == family.size()) {
      all.add(shelves.choice());
      return;
    }
    for (int level = 0; level <= (family.size() > 3 ? MOST : 2 * MOST); level++) {
      shelves.set(point, level, shelves.pipeline(point));
      list(family, shelves, point + 1, all);
    }
  }
}
