package dev.rotable.models.spares.internal;

/**
 * The linear relaxation of a knapsack's undecided families: the edges of their lower hulls,
 * steepest first. A tree of sums makes closing an edge, and filling a room, logarithmic.
 */
final class OpenEdges {
  private final int count;
  private final int firstLeaf;
  private final double[] slopes;
  private final double[] use;
  private final double[] gain;

  OpenEdges(double[] uses, double[] slopes) {
    this.slopes = slopes;
    count = uses.length;
    firstLeaf = Integer.highestOneBit(2 * count + 1);
    use = new double[2 * firstLeaf];
    gain = new double[2 * firstLeaf];
    for (int edge = 0; edge < count; edge++) {
      use[firstLeaf + edge] = uses[edge];
      gain[firstLeaf + edge] = uses[edge] * slopes[edge];
    }
    for (int node = firstLeaf - 1; node > 0; node--) {
      sum(node);
    }
  }

  boolean isEmpty() {
    return use[1] == 0;
  }

  void close(int edge) {
    use[firstLeaf + edge] = 0;
    gain[firstLeaf + edge] = 0;
    for (int node = (firstLeaf + edge) / 2; node > 0; node /= 2) {
      sum(node);
    }
  }

  /** Takes open edges in order, for as long as they fit in the room. */
  Filling fill(double room) {
    double left = room;
    double gained = 0;
    int node = 1;
    while (node < firstLeaf) {
      node *= 2;
      if (use[node] <= left) {
        left -= use[node];
        gained += gain[node];
        node++;
      }
    }
    int edge = node - firstLeaf;
    return new Filling(edge, gained, edge < count ? gained + left * slopes[edge] : gained);
  }

  private void sum(int node) {
    use[node] = use[2 * node] + use[2 * node + 1];
    gain[node] = gain[2 * node] + gain[2 * node + 1];
  }

  /**
   * What fits.
   *
   * @param end the open edges before this index are taken whole
   * @param whole what they add to the score
   * @param fractional the same, with as much of the next edge as fits
   */
  record Filling(int end, double whole, double fractional) {}
}
