package dev.rotable.models.spares;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rotable.models.spares.internal.Choice;
import dev.rotable.models.spares.internal.Knapsack;
import dev.rotable.models.spares.internal.Limit;
import dev.rotable.models.spares.internal.Plan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KnapsackTest {
  private static final Point POINT =
      new Network(
              Problem.of(
                  List.of(Item.of("P", 100, 9).smr("OG").build()),
                  List.of(Site.of("base", 10).operating(1, 1)),
                  0))
          .families()
          .get(0)
          .point(0);

  @Property(seed = "1", tries = 300)
  void planIsWithinTheToleranceOfBruteForceAndTheBoundStillHolds(
      @ForAll long seed, @ForAll @IntRange(max = 10) int percent) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<Choice>> menus = Stream.generate(() -> menu(random)).limit(6).toList();
    Plan empty = Plan.of(menus.stream().map(menu -> menu.get(0)).toList());
    Limit limit = Limit.onCost(POINT.cost(random.nextInt(5, 90)));
    double best = fewestBackorders(menus, 0, limit.amount());

    Knapsack.Outcome outcome = Knapsack.solve(menus, limit, empty, percent / 100.0);

    assertThat(best).isPositive();
    assertThat(limit.admits(outcome.plan())).isTrue();
    assertThat(outcome.bound()).isLessThanOrEqualTo(best * (1 + 1e-9));
    assertThat(outcome.plan().backorders() * (1 - percent / 100.0))
        .isLessThanOrEqualTo(best * (1 + 1e-9));
  }

  private static double fewestBackorders(List<List<Choice>> menus, int family, double budget) {
    return family == menus.size()
        ? 0
        : menus.get(family).stream()
            .filter(choice -> choice.cost() <= budget)
            .mapToDouble(
                choice ->
                    choice.backorders()
                        + fewestBackorders(menus, family + 1, budget - choice.cost()))
            .min()
            .orElseThrow();
  }

  private static List<Choice> menu(SplittableRandom random) {
    return IntStream.range(0, 4)
        .mapToObj(
            step ->
                POINT.choice(
                    0,
                    step * random.nextInt(1, 9),
                    new Backorders(random.nextDouble(1, 9) / (1 + step), 0, 0)))
        .toList();
  }
}
