package dev.rotable.models.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;

/** Analysis of variance: each main effect and interaction, and the error left over. */
public record Anova(List<Effect> effects, int errorDegreesOfFreedom, double errorSumOfSquares) {

  /** Sums of squares below this share of the responses' own are rounding. */
  private static final double ROUNDING = 1e-24;

  /**
   * One factor, or the interaction of several.
   *
   * @param pooled against the error of all treatments, as if their replications were independent
   * @param paired against the effect's own variation between replications, which is the valid test
   *     under common random numbers
   */
  public record Effect(
      List<String> factors, int degreesOfFreedom, double sumOfSquares, Test pooled, Test paired) {}

  /** An F test. Both values are NaN where neither the effect nor its error varies. */
  public record Test(double f, double pValue) {
    static Test of(double squares, int degrees, double errorSquares, int errorDegrees) {
      double f = (squares / degrees) / (errorSquares / errorDegrees);
      return new Test(
          f, Double.isNaN(f) ? f : FDistribution.of(degrees, errorDegrees).survivalProbability(f));
    }
  }

  static Anova of(Factorial results) {
    Design design = results.design();
    int count = design.factors().size();
    int spare = results.replications() - 1;
    List<Squares> squares =
        IntStream.range(0, 1 << count).mapToObj(set -> squares(results, set)).toList();
    double error = squares.stream().mapToDouble(Squares::betweenReplications).sum();
    int errorDegrees = design.treatments() * spare;
    double rounding = ROUNDING * (error + squares.stream().mapToDouble(Squares::effect).sum());

    List<Effect> effects = new ArrayList<>();
    for (int set = 1; set < squares.size(); set++) {
      List<Integer> members = members(set, count);
      int degrees = members.stream().map(f -> design.size(f) - 1).reduce(1, (a, b) -> a * b);
      double own = above(rounding, squares.get(set).effect);
      double ownError = above(rounding, squares.get(set).betweenReplications);
      if (degrees > 0) {
        effects.add(
            new Effect(
                members.stream().map(f -> design.factors().get(f).name()).toList(),
                degrees,
                own,
                Test.of(own, degrees, above(rounding, error), errorDegrees),
                Test.of(own, degrees, ownError, degrees * spare)));
      }
    }
    effects.sort(Comparator.comparingInt(effect -> effect.factors.size()));
    return new Anova(List.copyOf(effects), errorDegrees, above(rounding, error));
  }

  private record Squares(double effect, double betweenReplications) {}

  /** Isolates an effect by centring along its factors and averaging along the others. */
  private static Squares squares(Factorial results, int set) {
    Design design = results.design();
    Sample[] cells = Sample.array(design.treatments());
    double[] values = new double[cells.length];
    int[] strides = IntStream.range(0, design.factors().size()).map(design::stride).toArray();
    for (int replication = 0; replication < results.replications(); replication++) {
      for (int cell = 0; cell < cells.length; cell++) {
        values[cell] = results.response(replication, cell);
      }
      for (int factor = 0; factor < strides.length; factor++) {
        int stride = strides[factor];
        int levels = design.size(factor);
        for (int first = 0; first < values.length; first++) {
          if (first / stride % levels != 0) {
            continue;
          }
          double sum = 0;
          for (int level = 0; level < levels; level++) {
            sum += values[first + level * stride];
          }
          for (int level = 0; level < levels; level++) {
            int cell = first + level * stride;
            values[cell] = contains(set, factor) ? values[cell] - sum / levels : sum / levels;
          }
        }
      }
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell].add(values[cell]);
      }
    }
    double effect = 0;
    double between = 0;
    for (Sample cell : cells) {
      effect += cell.size() * cell.mean() * cell.mean();
      between += (cell.size() - 1) * cell.standardDeviation() * cell.standardDeviation();
    }
    return new Squares(effect, between);
  }

  private static List<Integer> members(int set, int count) {
    return IntStream.range(0, count).filter(factor -> contains(set, factor)).boxed().toList();
  }

  private static boolean contains(int set, int factor) {
    return ((set >> factor) & 1) == 1;
  }

  private static double above(double rounding, double squares) {
    return squares > rounding ? squares : 0;
  }
}
