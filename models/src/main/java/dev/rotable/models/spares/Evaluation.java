package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Plan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Works out what given levels achieve. */
final class Evaluation {
  private final Network network;
  private final List<List<Held>> bySite = new ArrayList<>();

  /** The units at a point of a family. */
  interface Units {
    int at(int family, int point);
  }

  private Evaluation(Network network) {
    this.network = network;
    network.problem().sites().forEach(unused -> bySite.add(new ArrayList<>()));
  }

  static Kit of(Network network, Plan plan) {
    List<Family> families = network.families();
    int[][] levels = new int[families.size()][];
    Arrays.setAll(levels, f -> plan.choices().get(f).levels(families.get(f).size()));
    return of(network, (f, p) -> families.get(f).point(p).units(levels[f][p]));
  }

  static Kit of(Network network, Units units) {
    Evaluation evaluation = new Evaluation(network);
    for (int f = 0; f < network.families().size(); f++) {
      Family family = network.families().get(f);
      Shelves shelves = new Shelves(family);
      for (int p = 0; p < family.size(); p++) {
        evaluation.hold(shelves, p, family.point(p), units.at(f, p));
      }
    }
    return evaluation.kit();
  }

  private void hold(Shelves shelves, int p, Point point, int units) {
    Pipeline pipeline = shelves.pipeline(p);
    int level = units / point.unitsPerLevel();
    Backorders left = shelves.set(p, level, pipeline);
    // If the rate is uncertain or demands come in bursts, they come most when the pipeline is long.
    boolean isBursty = point.ownVariance() > point.flow().ownPipeline() && level > 0;
    double fillRate =
        isBursty
            ? Math.max(0, 1 - (left.mean() + level * left.probability()) / pipeline.mean())
            : pipeline.fillRate(level);
    bySite
        .get(point.site())
        .add(
            new Held(
                point,
                new Kit.Level(
                    network.item(point.item()),
                    network.site(point.site()),
                    units,
                    point.flow().demands() * Flow.DAYS_A_YEAR,
                    pipeline.mean(),
                    left.mean(),
                    fillRate)));
  }

  private Kit kit() {
    BigDecimal cost = BigDecimal.ZERO;
    double weighted = 0;
    double backorders = 0;
    double demands = 0;
    double filled = 0;
    List<Kit.Level> levels = new ArrayList<>();
    List<SiteSummary> summaries = new ArrayList<>();
    List<Item> modelled =
        network
            .items()
            .topDown(
                network.items().roots(),
                i -> network.item(i).override().code() != StockOverride.Code.X)
            .stream()
            .map(network::item)
            .toList();
    int forbidden = (int) modelled.stream().filter(Evaluation::isForbidden).count();
    for (int s = 0; s < bySite.size(); s++) {
      bySite.get(s).sort(Comparator.comparingInt(held -> held.point.item()));
      for (Held held : bySite.get(s)) {
        levels.add(held.level);
        weighted += held.point.weight() * held.level.expectedBackorders();
        Flow flow = held.point.flow();
        if (held.level.item().parent() == null && flow.local() > 0) {
          double local = flow.local() * network.locations(s);
          backorders += held.level.expectedBackorders() * local / flow.demands();
          demands += local;
          filled += local * held.level.fillRate();
        }
      }
      SiteSummary summary = summary(s, modelled.size(), forbidden);
      summaries.add(summary);
      cost =
          cost.add(
              BigDecimal.valueOf(summary.investment())
                  .multiply(BigDecimal.valueOf(summary.locations())));
    }
    return new Kit(
        cost.doubleValue(),
        network.availability(weighted),
        backorders,
        network.responseDays(weighted),
        demands == 0 ? 1 : filled / demands,
        List.copyOf(levels),
        List.copyOf(summaries));
  }

  private SiteSummary summary(int s, int modelled, int forbidden) {
    int candidates = 0;
    int stocked = 0;
    long units = 0;
    double investment = 0;
    double unstocked = 0;
    double demands = 0;
    double unfilled = 0;
    double unitsShort = 0;
    double backorders = 0;
    double waiting = 0;
    double repairing = 0;
    for (Held held : bySite.get(s)) {
      Kit.Level level = held.level;
      Item item = level.item();
      if (level.units() > 0 || (!isForbidden(item) && Policies.mayReplace(item, level.site()))) {
        candidates++;
        stocked += level.units() > 0 ? 1 : 0;
        unstocked += level.units() > 0 ? 0 : item.unitCost() * item.minimumReplacementUnit();
      }
      units += level.units();
      investment += level.units() * item.unitCost();
      demands += level.demandsPerYear();
      unfilled += level.demandsPerYear() * (1 - level.fillRate());
      unitsShort += level.demandsPerYear() * (1 - level.fillRate()) * item.minimumReplacementUnit();
      backorders += level.expectedBackorders();
      waiting += held.point.weight() * level.expectedBackorders();
      repairing += held.point.weight() * held.point.flow().demands() * network.problem().mttrDays();
    }
    double share = network.shareOfFleet(s);
    return new SiteSummary(
        network.site(s),
        (long) network.locations(s),
        network.problem().items().size() - modelled,
        forbidden,
        modelled - forbidden - candidates,
        candidates,
        stocked,
        units,
        withoutNoise(investment),
        withoutNoise(unstocked),
        demands == 0 ? 1 : 1 - unfilled / demands,
        unitsShort,
        backorders,
        share == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(share / (share + repairing + waiting)),
        share == 0 ? OptionalDouble.empty() : OptionalDouble.of(share / (share + repairing)));
  }

  private static boolean isForbidden(Item item) {
    return item.override().code() == StockOverride.Code.Y;
  }

  /** A sum of prices in cents should read as cents. */
  private static double withoutNoise(double sum) {
    return new BigDecimal(sum).round(new MathContext(13)).doubleValue();
  }

  private record Held(Point point, Kit.Level level) {}
}
