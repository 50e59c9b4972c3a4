package dev.rotable.models.internal.screen;

import dev.rotable.models.Require;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The Benjamini-Hochberg step-up rule, which every screen uses. */
public final class Discoveries {
  private Discoveries() {}

  /**
   * For each p-value, the lowest false discovery rate at which it would be reported.
   *
   * @param tests how many were made; those whose p-values are not given count as 1
   */
  public static double[] qValues(double[] pValues, long tests) {
    Require.that(tests >= pValues.length, "count of tests", tests, ">= " + pValues.length);
    int[] ranked =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pValues[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] qValues = new double[pValues.length];
    double qValue = 1;
    for (int rank = ranked.length; rank >= 1; rank--) {
      qValue = Math.min(qValue, pValues[ranked[rank - 1]] * tests / rank);
      qValues[ranked[rank - 1]] = qValue;
    }
    return qValues;
  }
}
