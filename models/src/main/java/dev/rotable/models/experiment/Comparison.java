package dev.rotable.models.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Two levels of a factor, compared replication by replication. The interval and the p-value are
 * Bonferroni's: they hold for all pairs of the factor's levels at once.
 *
 * @param held the level at which another factor is held; null to average over the others
 * @param difference the mean at {@code level} less that at {@code against}
 */
public record Comparison(
    String factor,
    String level,
    String against,
    @Nullable Held held,
    Estimate difference,
    double pValue) {

  /** One level of another factor. */
  public record Held(String factor, String level) {}

  public boolean differs() {
    return difference.lower() > 0 || difference.upper() < 0;
  }

  static List<Comparison> all(Factorial results, double confidence) {
    Design design = results.design();
    List<Comparison> all = new ArrayList<>();
    int[] varied =
        IntStream.range(0, design.factors().size()).filter(f -> design.size(f) > 1).toArray();
    for (int factor : varied) {
      all.addAll(pairs(results, confidence, factor, null, treatment -> true));
    }
    for (int factor : varied) {
      for (int other : varied) {
        Design.Factor named = design.factors().get(other);
        for (int level = 0; other != factor && level < design.size(other); level++) {
          int at = level;
          Held held = new Held(named.name(), named.levels().get(level));
          all.addAll(pairs(results, confidence, factor, held, t -> design.level(t, other) == at));
        }
      }
    }
    return List.copyOf(all);
  }

  private static List<Comparison> pairs(
      Factorial results, double confidence, int factor, @Nullable Held held, IntPredicate among) {
    Design.Factor named = results.design().factors().get(factor);
    List<String> levels = named.levels();
    int pairs = levels.size() * (levels.size() - 1) / 2;
    Intervals intervals = new Intervals(1 - (1 - confidence) / pairs, results.replications());
    TDistribution student = TDistribution.of(results.replications() - 1);
    double[][] means = levelMeans(results, factor, among);
    List<Comparison> comparisons = new ArrayList<>();
    for (int against = 0; against < levels.size(); against++) {
      for (int level = against + 1; level < levels.size(); level++) {
        Sample differences = new Sample();
        for (double[] replication : means) {
          differences.add(replication[level] - replication[against]);
        }
        double t = Math.abs(differences.mean()) / differences.standardError();
        double p = Double.isNaN(t) ? 1 : Math.min(1, 2 * student.survivalProbability(t) * pairs);
        comparisons.add(
            new Comparison(
                named.name(),
                levels.get(level),
                levels.get(against),
                held,
                intervals.of(differences),
                p));
      }
    }
    return comparisons;
  }

  private static double[][] levelMeans(Factorial results, int factor, IntPredicate among) {
    Design design = results.design();
    int[] treatments = IntStream.range(0, design.treatments()).filter(among).toArray();
    int each = treatments.length / design.size(factor);
    double[][] means = new double[results.replications()][design.size(factor)];
    for (int treatment : treatments) {
      int level = design.level(treatment, factor);
      for (int replication = 0; replication < means.length; replication++) {
        means[replication][level] += results.response(replication, treatment) / each;
      }
    }
    return means;
  }
}
