package dev.rotable.bench;

import dev.rotable.models.spares.Acim;
import dev.rotable.models.spares.Echelon;
import dev.rotable.models.spares.Goal;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Method;
import dev.rotable.models.spares.Problem;
import dev.rotable.models.spares.Site;
import dev.rotable.models.spares.Solution;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "spares",
    description = "The default optimizer beside marginal analysis, on synthetic items at 10 sites.",
    showDefaultValues = true)
final class SparesSpeed implements Callable<Integer> {
  private static final int REPEATS = 3;
  private static final double FAILURES_A_YEAR = 300;

  @Option(names = "--items")
  private int items = 20_000;

  @Override
  public Integer call() {
    System.out.println(
        "| Case | Marginal | Default | Ratio | Gap | Saving |\n|---|---|---|---|---|---|");
    compare("depot and 9 bases", items(items, 0), twoEchelons());
    compare("depot, 2 shops and 7 bases", items(items, 0), threeEchelons());
    compare("depot and 9 bases, 1 item in 2 a sub-assembly", items(items, 1), twoEchelons());
    compare("depot and 9 bases, 4 items in 5 sub-assemblies", items(items, 4), twoEchelons());
    return 0;
  }

  private static void compare(String label, List<Item> items, List<Site> sites) {
    Acim model = Acim.of(Problem.of(items, sites, 0.062));
    Solved marginal = solve(model, Method.MARGINAL);
    Solved optimal = solve(model, Method.OPTIMAL);
    System.out.printf(
        "| %s | %.2f s | %.2f s | %.1f | %.4f%% | %.1f%% |%n",
        label,
        marginal.seconds,
        optimal.seconds,
        optimal.seconds / marginal.seconds,
        100 * optimal.solution.gap().orElseThrow(),
        100 * (1 - optimal.solution.kit().cost() / marginal.solution.kit().cost()));
  }

  /** CPU time from a checked problem to its evaluated kit, in the median run. */
  private static Solved solve(Acim model, Method method) {
    var clock = ManagementFactory.getThreadMXBean();
    List<Solved> runs = new ArrayList<>();
    while (runs.size() < REPEATS) {
      long start = clock.getCurrentThreadCpuTime();
      Solution solution = model.solve(Goal.ofTarget(0.85), method);
      runs.add(new Solved((clock.getCurrentThreadCpuTime() - start) / 1e9, solution));
    }
    runs.sort(Comparator.comparingDouble(Solved::seconds));
    return runs.get(REPEATS / 2);
  }

  /** Costs and rates are log-normal. Each assembly has so many sub-assemblies. */
  private static List<Item> items(int count, int subAssemblies) {
    Random random = new Random(1984);
    int assemblies = count / (1 + subAssemblies);
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < assemblies; i++) {
      double cost = Math.ceil(3000 * Math.exp(1.6 * random.nextGaussian()));
      double rate = FAILURES_A_YEAR / assemblies * Math.exp(1.4 * random.nextGaussian() - 0.98);
      String smr = subAssemblies > 0 ? "OG" : List.of("OG", "OG", "OD", "OZ").get(i % 4);
      items.add(Item.of("A" + i, cost, rate).smr(smr).build());
      for (int s = 0; s < subAssemblies; s++) {
        double part = Math.ceil(cost * (0.02 + 0.2 * random.nextDouble()));
        double share = (0.4 + random.nextDouble()) / (subAssemblies + 0.5);
        items.add(Item.of("A" + i + "." + s, part, rate * share).parent("A" + i).smr("GD").build());
      }
    }
    return items;
  }

  private static List<Site> twoEchelons() {
    List<Site> sites = new ArrayList<>(List.of(depot()));
    for (int b = 0; b < 9; b++) {
      sites.add(shop("base " + b, 8 + 2 * b).operating(6 + 3 * b, 1));
    }
    return sites;
  }

  private static List<Site> threeEchelons() {
    List<Site> sites = new ArrayList<>(List.of(depot(), shop("shop 0", 12), shop("shop 1", 20)));
    for (int b = 0; b < 7; b++) {
      sites.add(Site.of("base " + b, 2 + b).under("shop " + b % 2, 1).operating(6 + 3 * b, 1));
    }
    return sites;
  }

  private static Site depot() {
    return Site.of("depot", 365).operating(0, 1).repairing(Echelon.DEPOT, new Site.Shop(83, 0.05));
  }

  private static Site shop(String name, double resupplyDays) {
    return Site.of(name, resupplyDays)
        .under("depot", 1)
        .operating(0, 1)
        .repairing(Echelon.INTERMEDIATE, new Site.Shop(7, 0.3));
  }

  private record Solved(double seconds, Solution solution) {}
}
