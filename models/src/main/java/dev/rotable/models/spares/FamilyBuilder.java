package dev.rotable.models.spares;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Routes one family's demands through shops and up the sites, and makes its stock points. */
final class FamilyBuilder {
  private static final double LONGEST_PIPELINE = 1e6;
  private static final int MOST_POINTS = 20_000;
  private static final int NONE = -1;

  private final Network network;
  private final List<Integer> members;
  private final Map<Integer, Member> byItem = new HashMap<>();
  private final List<Point> points = new ArrayList<>();
  private final List<Integer> predecessors = new ArrayList<>();
  private final List<Backorders> underComparison = new ArrayList<>();
  private final List<Double> withoutStock = new ArrayList<>();

  /** The members come top down. */
  FamilyBuilder(Network network, List<Integer> members) {
    this.network = network;
    this.members = members;
  }

  Family build() {
    members.forEach(item -> byItem.put(item, route(item)));
    int[] lastAt = new int[network.sitesTopDown().size()];
    for (int site : network.sitesTopDown()) {
      int parent = network.sites().parent(site);
      lastAt[site] = parent == Tree.NO_PARENT ? NONE : lastAt[parent];
      for (int m = members.size() - 1; m >= 0; m--) {
        if (add(members.get(m), site)) {
          predecessors.add(lastAt[site]);
          lastAt[site] = points.size() - 1;
        }
      }
    }
    if (points.size() > MOST_POINTS) {
      throw new IllegalArgumentException(
          "The item "
              + network.item(members.get(0)).reference()
              + " and its sub-assemblies have more than 20,000 stock points. If it is the system"
              + " itself, leave it out");
    }
    return new Family(points, predecessors, network.problem().pipelines());
  }

  private Member route(int index) {
    Item item = network.item(index);
    Member assembly = byItem.get(network.items().parent(index));
    double population = item.quantity() * (assembly == null ? 1 : assembly.population);
    List<Integer> order = network.sitesTopDown();
    Member member =
        new Member(
            population,
            population
                * item.replacementsPerYear()
                / item.minimumReplacementUnit()
                / Flow.DAYS_A_YEAR,
            order.size());
    if (assembly != null && assembly.perSystemDay == 0 && member.perSystemDay > 0) {
      throw new IllegalArgumentException(
          "The item %s is replaced in repairs of %s, which is itself never replaced"
              .formatted(item.reference(), item.parent()));
    }
    double[] fromBelow = new double[order.size()];
    for (int i = order.size() - 1; i >= 0; i--) {
      int s = order.get(i);
      Site site = network.site(s);
      double local = 0;
      if (assembly == null) {
        local = member.perSystemDay * site.systems() * site.operatingLevel();
      } else if (member.perSystemDay > 0) {
        local = member.perSystemDay / assembly.perSystemDay * assembly.flows[s].repairs();
      }
      member.flows[s] = Flow.of(item, site, local, fromBelow[s]);
      if (network.sites().parent(s) != Tree.NO_PARENT) {
        fromBelow[network.sites().parent(s)] += member.flows[s].passedUp() * site.locations();
      }
    }
    return member;
  }

  /** Adds the stock point, unless it has neither demand nor stock. */
  private boolean add(int index, int s) {
    Item item = network.item(index);
    Site site = network.site(s);
    Member member = requireNonNull(byItem.get(index));
    Flow flow = member.flows[s];
    List<Point.Source> sources = sources(index, member, s);
    double longest = flow.ownPipeline();
    for (Point.Source source : sources) {
      longest += source.share() * withoutStock.get(source.point());
    }
    if (!(longest <= LONGEST_PIPELINE && flow.demands() <= LONGEST_PIPELINE)) {
      throw new IllegalArgumentException(
          "Over 1,000,000 of the item %s would be in repair or on order for %s. Check its rate and the times"
              .formatted(item.reference(), site.name()));
    }
    double error = item.own(Item.Factor.RATE_ERROR, 0) * flow.ownPipeline();
    double variance =
        flow.ownPipeline() * (1 + item.own(Item.Factor.EXCESS_VARIANCE, 0)) + error * error;
    Pipeline pipeline =
        Shelves.pipeline(
            flow.ownPipeline(), variance, sources, underComparison, network.problem().pipelines());
    int comparison = Policies.units(item, site, flow, pipeline);
    if (flow.demands() == 0 && comparison == 0) {
      return false;
    }
    boolean stopsSystems = item.parent() == null && flow.local() > 0;
    member.points[s] = points.size();
    points.add(
        new Point(
            index,
            s,
            flow,
            variance,
            sources,
            stopsSystems
                ? network.weight(s) * item.essentiality() * flow.local() / flow.demands()
                : 0,
            item.unitCost() * network.locations(s),
            item.minimumReplacementUnit(),
            Policies.leastUnits(item, site, comparison),
            flow.demands() > 0 && Policies.isOpen(item, site),
            comparison));
    underComparison.add(pipeline.backorders(comparison / item.minimumReplacementUnit()));
    withoutStock.add(longest);
    return true;
  }

  private List<Point.Source> sources(int index, Member member, int site) {
    List<Point.Source> sources = new ArrayList<>(1);
    int supplier = network.sites().parent(site);
    double passedUp = member.flows[site].passedUp();
    if (supplier != Tree.NO_PARENT && passedUp > 0) {
      sources.add(
          new Point.Source(member.points[supplier], passedUp / member.flows[supplier].demands()));
    }
    for (int child : network.items().children(index)) {
      Member part = byItem.get(child);
      if (part != null && part.flows[site].local() > 0) {
        sources.add(
            new Point.Source(
                part.points[site], part.flows[site].local() / part.flows[site].demands()));
      }
    }
    return sources;
  }

  private static final class Member {
    final double population;
    final double perSystemDay;
    final Flow[] flows;
    final int[] points;

    Member(double population, double perSystemDay, int sites) {
      this.population = population;
      this.perSystemDay = perSystemDay;
      flows = new Flow[sites];
      points = new int[sites];
    }
  }
}
