package dev.rotable.models.spares;

import dev.rotable.models.spares.internal.Choice;
import dev.rotable.models.spares.internal.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One family's levels and the backorders they leave, changed in place by the searches. */
final class Shelves {
  private final Family family;
  private final int[] levels;
  private final List<Backorders> backorders;

  /** Nothing is stocked and nothing waits, until each point is {@link #set} in order. */
  Shelves(Family family) {
    this.family = family;
    levels = new int[family.size()];
    backorders = new ArrayList<>(Collections.nCopies(family.size(), Backorders.NONE));
  }

  static Shelves least(Family family) {
    Shelves shelves = new Shelves(family);
    for (int p = 0; p < family.size(); p++) {
      shelves.set(p, family.point(p).least(), shelves.pipeline(p));
    }
    return shelves;
  }

  static Plan leastPlan(List<Family> families) {
    return Plan.of(families.stream().map(family -> least(family).choice()).toList());
  }

  /** The weighted backorders that are left when every open point has stock without limit. */
  static double unavoidableBackorders(Family family) {
    Shelves shelves = new Shelves(family);
    double sum = 0;
    for (int p = 0; p < family.size(); p++) {
      Point point = family.point(p);
      if (!point.isOpen()) {
        sum += point.weight() * shelves.set(p, point.least(), shelves.pipeline(p)).mean();
      }
    }
    return sum;
  }

  static Pipeline pipeline(
      double ownMean,
      double ownVariance,
      List<Point.Source> sources,
      List<Backorders> backorders,
      Problem.Pipelines kind) {
    double mean = ownMean;
    double variance = ownVariance;
    for (int i = 0; i < sources.size(); i++) {
      Point.Source source = sources.get(i);
      Backorders there = backorders.get(source.point());
      mean += source.mean(there);
      variance += source.variance(there);
    }
    return new Pipeline(mean, kind == Problem.Pipelines.POISSON ? mean : Math.max(mean, variance));
  }

  /** A point's pipeline, given what now waits at its sources. */
  Pipeline pipeline(int p) {
    Point point = family.point(p);
    return pipeline(
        point.flow().ownPipeline(),
        point.ownVariance(),
        point.sources(),
        backorders,
        family.pipelines());
  }

  /** Leaves the points that depend on this one as they were. */
  Backorders set(int p, int level, Pipeline pipeline) {
    Backorders left = pipeline.backorders(level);
    put(p, level, left);
    return left;
  }

  void put(int p, int level, Backorders left) {
    levels[p] = level;
    backorders.set(p, left);
  }

  int level(int p) {
    return levels[p];
  }

  Backorders backorders(int p) {
    return backorders.get(p);
  }

  Choice choice() {
    Choice choice = Choice.NOTHING;
    for (int p = 0; p < levels.length; p++) {
      choice = choice.plus(family.point(p).choice(p, levels[p], backorders.get(p)));
    }
    return choice;
  }

  /** What undoes any change to these points. */
  Runnable checkpoint(int[] points) {
    int[] oldLevels = new int[points.length];
    Backorders[] oldBackorders = new Backorders[points.length];
    for (int i = 0; i < points.length; i++) {
      oldLevels[i] = levels[points[i]];
      oldBackorders[i] = backorders.get(points[i]);
    }
    return () -> {
      for (int i = 0; i < points.length; i++) {
        put(points[i], oldLevels[i], oldBackorders[i]);
      }
    };
  }
}
