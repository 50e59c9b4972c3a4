package dev.rotable.models.spares.internal;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks one choice from each family's menu. It takes the families with the largest steps first, and
 * keeps the undominated partial plans that the linear relaxation of the rest cannot rule out.
 */
public final class Knapsack {
  private static final int WORK = 20_000_000;

  private final Limit limit;
  private final List<List<Choice>> menus;
  private final List<Integer> order;
  private final int width;
  private final double tolerance;

  /** The edges of the families' lower hulls, steepest first. */
  private final List<Edge> edges = new ArrayList<>();

  private double best;
  private @Nullable Completion completion;
  private double leastDropped = Double.POSITIVE_INFINITY;

  private Knapsack(List<List<Choice>> offered, Limit limit, double incumbent, double tolerance) {
    this.limit = limit;
    this.tolerance = tolerance;
    best = incumbent;
    menus = offered.stream().map(this::undominated).toList();
    double[] steps = menus.stream().mapToDouble(Knapsack::largestStep).toArray();
    order =
        IntStream.range(0, menus.size()).boxed().sorted(comparingDouble(f -> -steps[f])).toList();
    int choices = menus.stream().mapToInt(List::size).filter(size -> size > 1).sum();
    width = Math.max(20, Math.min(50_000, WORK / (choices + 1)));
    IntStream.range(0, order.size()).forEach(this::addHull);
    edges.sort(comparingDouble(Edge::slope));
  }

  /**
   * What the search found.
   *
   * @param plan no worse than the incumbent
   * @param bound no plan made of these menus does better
   */
  public record Outcome(Plan plan, double bound) {}

  /** Does not look for plans that would gain less than the tolerance, a share of the score. */
  public static Outcome solve(
      List<List<Choice>> menus, Limit limit, Plan incumbent, double tolerance) {
    Knapsack knapsack = new Knapsack(menus, limit, limit.minimized(incumbent), tolerance);
    knapsack.search();
    Plan plan = knapsack.plan().orElse(incumbent);
    return new Outcome(plan, Math.min(limit.minimized(plan), knapsack.leastDropped));
  }

  private void search() {
    double[] usedAfter = new double[order.size() + 1];
    double[] reachedAfter = new double[order.size() + 1];
    for (int stage = order.size() - 1; stage >= 0; stage--) {
      usedAfter[stage] = usedAfter[stage + 1] + limit.capped(menu(stage).get(0));
      reachedAfter[stage] = reachedAfter[stage + 1] + limit.minimized(menu(stage).get(0));
    }
    List<Partial> partials = List.of(new Partial(null, Choice.NOTHING, 0, 0, 0));
    OpenEdges open =
        new OpenEdges(
            edges.stream().mapToDouble(Edge::use).toArray(),
            edges.stream().mapToDouble(Edge::slope).toArray());
    Map<Integer, List<Integer>> edgesOfStage =
        IntStream.range(0, edges.size()).boxed().collect(groupingBy(edge -> edges.get(edge).stage));
    for (int stage = 0; stage < order.size() && !partials.isEmpty(); stage++) {
      edgesOfStage.getOrDefault(stage, List.of()).forEach(open::close);
      partials =
          survivors(extended(partials, stage, open, usedAfter[stage + 1], reachedAfter[stage + 1]));
      if (open.isEmpty()) {
        return;
      }
    }
  }

  /** The later families use and score at least so much, with their first choices. */
  private List<Partial> extended(
      List<Partial> partials, int stage, OpenEdges open, double laterUse, double laterScore) {
    List<Partial> next = new ArrayList<>();
    for (Choice choice : menu(stage)) {
      for (Partial before : partials) {
        double use = before.use + limit.capped(choice);
        double score = before.score + limit.minimized(choice);
        double room = limit.amount() - use - laterUse;
        if (room < 0) {
          break;
        }
        OpenEdges.Filling filling = open.fill(room);
        double whole = score + laterScore + filling.whole();
        double bound = score + laterScore + filling.fractional();
        if (isWorthFollowing(bound)) {
          Partial partial = new Partial(before, choice, use, score, bound);
          next.add(partial);
          if (beatsBest(whole)) {
            best = whole;
            completion = new Completion(partial, stage, filling.end());
          }
        }
      }
    }
    return next;
  }

  private List<Partial> survivors(List<Partial> partials) {
    partials.sort(comparingDouble(Partial::use));
    List<Partial> kept = new ArrayList<>();
    for (Partial partial : partials) {
      if (isWorthFollowing(partial.bound)
          && (kept.isEmpty() || partial.score < kept.get(kept.size() - 1).score)) {
        kept.add(partial);
      }
    }
    if (kept.size() <= width) {
      return kept;
    }
    kept.sort(comparingDouble(Partial::bound));
    leastDropped = Math.min(leastDropped, kept.get(width).bound);
    return kept.subList(0, width).stream().sorted(comparingDouble(Partial::use)).toList();
  }

  /** Notes the bound of a plan that is given up though it could gain a little. */
  private boolean isWorthFollowing(double bound) {
    if (!beatsBest(bound)) {
      return false;
    }
    if (bound < best * (1 - tolerance)) {
      return true;
    }
    leastDropped = Math.min(leastDropped, bound);
    return false;
  }

  private boolean beatsBest(double score) {
    return score < best * (1 - 1e-11);
  }

  private Optional<Plan> plan() {
    Completion found = completion;
    if (found == null) {
      return Optional.empty();
    }
    List<Choice> choices = new ArrayList<>(menus.stream().map(menu -> menu.get(0)).toList());
    edges.stream()
        .limit(found.edges)
        .filter(edge -> edge.stage > found.stage)
        .forEach(edge -> choices.set(order.get(edge.stage), edge.end));
    Partial partial = found.partial;
    for (int stage = found.stage; stage >= 0; stage--) {
      choices.set(order.get(stage), partial.choice);
      partial = requireNonNull(partial.before);
    }
    return Optional.of(Plan.of(choices));
  }

  private List<Choice> menu(int stage) {
    return menus.get(order.get(stage));
  }

  private void addHull(int stage) {
    List<Choice> hull = new ArrayList<>();
    for (Choice choice : menu(stage)) {
      while (hull.size() > 1
          && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
              >= slope(hull.get(hull.size() - 1), choice)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(choice);
    }
    for (int i = 1; i < hull.size(); i++) {
      Choice from = hull.get(i - 1);
      Choice to = hull.get(i);
      edges.add(new Edge(stage, to, limit.capped(to) - limit.capped(from), slope(from, to)));
    }
  }

  private double slope(Choice from, Choice to) {
    return (limit.minimized(to) - limit.minimized(from)) / (limit.capped(to) - limit.capped(from));
  }

  /** In rising use of what is capped. */
  private List<Choice> undominated(List<Choice> menu) {
    List<Choice> sorted = new ArrayList<>(menu);
    sorted.sort(
        Comparator.<Choice>comparingDouble(limit::capped).thenComparingDouble(limit::minimized));
    List<Choice> kept = new ArrayList<>();
    for (Choice choice : sorted) {
      if (kept.isEmpty() || limit.minimized(choice) < limit.minimized(kept.get(kept.size() - 1))) {
        kept.add(choice);
      }
    }
    return kept;
  }

  private static double largestStep(List<Choice> menu) {
    return IntStream.range(1, menu.size())
        .mapToDouble(i -> Math.abs(menu.get(i).cost() - menu.get(i - 1).cost()))
        .max()
        .orElse(0);
  }

  private record Edge(int stage, Choice end, double use, double slope) {}

  private record Partial(
      @Nullable Partial before, Choice choice, double use, double score, double bound) {}

  /** A partial plan, finished with the later families' edges among the first so many. */
  private record Completion(Partial partial, int stage, int edges) {}
}
