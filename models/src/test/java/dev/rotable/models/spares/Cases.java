package dev.rotable.models.spares;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Small random problems, and ways to look at them. */
final class Cases {
  private Cases() {}

  static Site depot() {
    return Site.of("depot", 180).operating(0, 1).repairing(Echelon.DEPOT, new Site.Shop(40, 0.05));
  }

  static Site base(String name, double resupplyDays, double systems) {
    return Site.of(name, resupplyDays)
        .under("depot", 1)
        .operating(systems, 1)
        .repairing(Echelon.INTERMEDIATE, new Site.Shop(6, 0.4));
  }

  /** One to three echelons and one or two indentures, with up to four stock points a family. */
  static Problem random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Site first = base("a", random.nextDouble(3, 20), random.nextInt(1, 5));
    int shape = random.nextInt(4);
    List<Site> sites =
        switch (shape) {
          case 0 ->
              List.of(
                  Site.of("a", 30)
                      .operating(3, 1)
                      .repairing(Echelon.INTERMEDIATE, new Site.Shop(8, 0.3)));
          case 1 -> List.of(depot(), first);
          case 2 ->
              List.of(
                  depot(),
                  first,
                  base("b", random.nextDouble(3, 20), 1).under("depot", random.nextInt(1, 4)));
          default -> List.of(depot(), first, Site.of("b", random.nextDouble(1, 9)).under("a", 2));
        };
    List<Item> items = new ArrayList<>();
    for (String name : List.of("P", "Q")) {
      double rate = random.nextDouble(0.3, 4);
      items.add(
          Item.of(name, random.nextInt(20, 400), rate)
              .smr(random.nextBoolean() ? "OG" : "OD")
              .essentiality(random.nextDouble(0.5, 1))
              .build());
      for (int i = 0; i < (shape == 0 ? 3 : shape == 1 ? 1 : 0); i++) {
        items.add(
            Item.of(name + i, random.nextInt(10, 90), rate * random.nextDouble(0.1, 0.5))
                .parent(name)
                .smr("GD")
                .build());
      }
    }
    Problem.Pipelines pipelines =
        random.nextBoolean() ? Problem.Pipelines.POISSON : Problem.Pipelines.TWO_MOMENT;
    return new Problem(items, sites, 0.1, pipelines, Problem.Counting.EACH_SYSTEM);
  }

  /** One assembly with so many sub-assemblies, at a depot and two bases. */
  static Problem wide(int subAssemblies) {
    List<Item> items = new ArrayList<>(List.of(Item.of("P", 5000, 9).smr("OG").build()));
    for (int i = 0; i < subAssemblies; i++) {
      items.add(Item.of("P" + i, 300 + 70 * i, 8.0 / subAssemblies).parent("P").smr("GD").build());
    }
    return Problem.of(items, List.of(depot(), base("a", 10, 6), base("b", 20, 3)), 0.1);
  }

  static Kit given(Problem problem, Map<String, Policy.Given> levels) {
    return Acim.of(problem.withSites(site -> site.stocked(Site.Mode.PURE, levels.get(site.name()))))
        .comparison()
        .orElseThrow();
  }

  static Kit under(Site site, Policy policy, Item... items) {
    return Acim.of(Problem.of(List.of(items), List.of(site.stocked(Site.Mode.PURE, policy)), 0))
        .comparison()
        .orElseThrow();
  }

  static Kit.Level level(Kit kit, String reference, String site) {
    return kit.levels().stream()
        .filter(
            level -> level.item().reference().equals(reference) && level.site().name().equals(site))
        .findFirst()
        .orElseThrow();
  }

  static List<Integer> units(Kit kit) {
    return kit.levels().stream().map(Kit.Level::units).toList();
  }

  static Kit best(Problem problem, Goal goal) {
    return Acim.of(problem).solve(goal, Method.OPTIMAL).kit();
  }
}
