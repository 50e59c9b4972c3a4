package dev.rotable.models.spares;

import dev.rotable.models.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A problem's two trees, checked, and its stock points by family. */
final class Network {
  private final Problem problem;
  private final Tree items;
  private final Tree sites;
  private final List<Integer> sitesTopDown;
  private final double[] locations;
  private final double fleetSystems;
  private final List<Family> families = new ArrayList<>();
  private final double failuresPerDay;

  Network(Problem problem) {
    this.problem = problem;
    items =
        new Tree(
            "item",
            problem.items().stream().map(Item::reference).toList(),
            problem.items().stream().map(item -> Optional.ofNullable(item.parent())).toList());
    sites =
        new Tree(
            "site",
            problem.sites().stream().map(Site::name).toList(),
            problem.sites().stream().map(site -> Optional.ofNullable(site.parent())).toList());
    sitesTopDown = sites.topDown(sites.roots(), unused -> true);
    locations = new double[problem.sites().size()];
    double systems = 0;
    for (int s : sitesTopDown) {
      int parent = sites.parent(s);
      locations[s] = site(s).locations() * (parent == Tree.NO_PARENT ? 1 : locations[parent]);
      Require.that(
          locations[s] <= 1e6, "locations of " + site(s).name(), locations[s], "at most 1,000,000");
      systems += locations[s] * site(s).systems();
    }
    fleetSystems = systems;
    double failures = 0;
    for (int root : items.roots()) {
      List<Integer> members =
          items.topDown(List.of(root), i -> item(i).override().code() != StockOverride.Code.X);
      if (!members.isEmpty()) {
        Family family = new FamilyBuilder(this, members).build();
        families.add(family);
        for (int p = 0; p < family.size(); p++) {
          failures += family.point(p).weight() * family.point(p).flow().demands();
        }
      }
    }
    failuresPerDay = failures;
  }

  Problem problem() {
    return problem;
  }

  Item item(int index) {
    return problem.items().get(index);
  }

  Site site(int index) {
    return problem.sites().get(index);
  }

  Tree items() {
    return items;
  }

  Tree sites() {
    return sites;
  }

  List<Integer> sitesTopDown() {
    return sitesTopDown;
  }

  List<Family> families() {
    return families;
  }

  /** How many there are of a site in the whole tree. */
  double locations(int site) {
    return locations[site];
  }

  /** The site's part of all systems, by which its down time counts. */
  double shareOfFleet(int site) {
    return locations[site] * site(site).systems() / fleetSystems;
  }

  /** What one essential backorder at each location adds to the fleet's down time per up time. */
  double weight(int site) {
    return problem.counting() == Problem.Counting.EACH_SYSTEM
        ? locations[site] / fleetSystems
        : shareOfFleet(site);
  }

  /** Equation 2.11, in which the failure rate times MSRT is the weighted backorders. */
  double availability(double backorders) {
    return 1 / (1 + failuresPerDay * problem.mttrDays() + backorders);
  }

  double backordersAllowed(double availability) {
    return 1 / availability - 1 - failuresPerDay * problem.mttrDays();
  }

  double responseDays(double backorders) {
    return failuresPerDay == 0 ? 0 : backorders / failuresPerDay;
  }
}
