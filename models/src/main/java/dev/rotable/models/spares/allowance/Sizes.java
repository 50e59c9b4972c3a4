package dev.rotable.models.spares.allowance;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** How many units an order may be for, and with what chance. */
final class Sizes {
  static final Sizes ONE = of(new TreeMap<>(Map.of(1, 1.0)));

  /** Sizes that are this rare, and carry this share of the units, only lengthen the tables. */
  private static final double NEGLIGIBLE = 2e-4;

  /** In rising order. */
  final int[] units;

  final double[] chance;
  final double mean;
  final double meanSquare;

  private Sizes(int[] units, double[] chance) {
    this.units = units;
    this.chance = chance;
    double first = 0;
    double second = 0;
    for (int j = 0; j < units.length; j++) {
      first += chance[j] * units[j];
      second += chance[j] * units[j] * units[j];
    }
    mean = first;
    meanSquare = second;
  }

  /** From weights in any scale. */
  static Sizes of(SortedMap<Integer, Double> weights) {
    double all = 0;
    double allUnits = 0;
    for (Map.Entry<Integer, Double> size : weights.entrySet()) {
      all += size.getValue();
      allUnits += size.getValue() * size.getKey();
    }
    int[] units = new int[weights.size()];
    double[] chance = new double[weights.size()];
    int kept = 0;
    double sum = 0;
    for (Map.Entry<Integer, Double> size : weights.entrySet()) {
      double share = Math.max(size.getValue() / all, size.getValue() * size.getKey() / allUnits);
      if (share > Math.min(NEGLIGIBLE, 0.01 / weights.size())) {
        units[kept] = size.getKey();
        chance[kept++] = size.getValue();
        sum += size.getValue();
      }
    }
    for (int j = 0; j < kept; j++) {
      chance[j] /= sum;
    }
    return new Sizes(Arrays.copyOf(units, kept), Arrays.copyOf(chance, kept));
  }

  int largest() {
    return units[units.length - 1];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sizes sizes
        && Arrays.equals(units, sizes.units)
        && Arrays.equals(chance, sizes.chance);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(units) + Arrays.hashCode(chance);
  }
}
