package dev.rotable.models.spares;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The stock points of one first-indenture item and its sub-assemblies, at all sites. Families share
 * nothing but the goal. Points are numbered so that each comes after its sources.
 */
final class Family {
  private final List<Point> points;
  private final Problem.Pipelines pipelines;
  private final int[] tops;
  private final int[][] branches;
  private final int[][] reaches;
  private final int depth;

  /** Each point's predecessor is the one that a search must fix just before it, or -1. */
  Family(List<Point> points, List<Integer> predecessors, Problem.Pipelines pipelines) {
    this.points = points;
    this.pipelines = pipelines;
    int size = points.size();
    int[] none = {};
    int[][] after = new int[size + 1][];
    Arrays.fill(after, none);
    int[] depths = new int[size + 1];
    for (int p = 0; p < size; p++) {
      int slot = predecessors.get(p) + 1;
      after[slot] = Arrays.copyOf(after[slot], after[slot].length + 1);
      after[slot][after[slot].length - 1] = p;
      depths[p + 1] = depths[slot] + 1;
    }
    tops = after[0];
    branches = Arrays.copyOfRange(after, 1, size + 1);
    depth = Arrays.stream(depths).max().orElse(0);
    reaches = reaches(points);
  }

  int size() {
    return points.size();
  }

  Point point(int index) {
    return points.get(index);
  }

  Problem.Pipelines pipelines() {
    return pipelines;
  }

  int[] tops() {
    return tops;
  }

  /** Once a point and its predecessors are fixed, these start searches that are independent. */
  int[] branches(int point) {
    return branches[point];
  }

  /** A point and, in order, all whose pipelines depend on it. */
  int[] reach(int point) {
    return reaches[point];
  }

  /** The longest chain of points that a search must nest. */
  int depth() {
    return depth;
  }

  private static int[][] reaches(List<Point> points) {
    int[][] reaches = new int[points.size()][];
    BitSet[] reached = new BitSet[points.size()];
    Arrays.setAll(reached, unused -> new BitSet());
    for (int p = points.size() - 1; p >= 0; p--) {
      reached[p].set(p);
      reaches[p] = new int[reached[p].cardinality()];
      for (int i = 0, at = p; at >= 0; at = reached[p].nextSetBit(at + 1)) {
        reaches[p][i++] = at;
      }
      for (Point.Source source : points.get(p).sources()) {
        reached[source.point()].or(reached[p]);
      }
    }
    return reaches;
  }
}
