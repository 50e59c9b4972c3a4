package dev.rotable.models.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExperimentTest {

  @Test
  void intervalIsStudentsOnCarolansTrialRuns() {
    Sample trial = new Sample();
    List.of(22.35472, 21.80812, 20.67208, 20.34020, 21.53632).forEach(trial::add);

    assertThat(trial.standardDeviation()).isCloseTo(0.8265932, within(1e-6));
    assertThat(new Intervals(0.9, 5).of(trial).upper())
        .isCloseTo(21.342288 + 2.131847 * 0.8265932 / Math.sqrt(5), within(1e-5));
  }

  @Test
  void intervalsCoverTheTrueMeanAsOftenAsTheySay() {
    Intervals intervals = new Intervals(0.9, 30);
    int covered = 0;
    for (int seed = 0; seed < 4_000; seed++) {
      Sample sample = new Sample();
      for (int replication = 0; replication < 30; replication++) {
        sample.add(Draws.seeded(seed).of(replication).uniform(0));
      }
      Estimate mean = intervals.of(sample);
      covered += mean.lower() < 0.5 && 0.5 < mean.upper() ? 1 : 0;
    }
    assertThat(covered / 4_000.0).isCloseTo(0.9, within(0.015));
  }

  @Test
  void searchForPrecisionStopsAtTheSameReplicationOnAnyThreads() {
    Plan.Completed alone = untilWithin(0.02, 10_000, 1);
    Plan.Completed shared = untilWithin(0.02, 10_000, 5);

    // A uniform's variance is 1/12, so about 1.96^2 / 12 / 0.02^2 are needed.
    assertThat(alone.replications()).isEqualTo(shared.replications()).isCloseTo(800, within(90));
    assertThat(alone.halfWidth()).isEqualTo(shared.halfWidth()).isLessThanOrEqualTo(0.02);
    assertThat(untilWithin(0.02, 100, 2).missedPrecision()).isTrue();
  }

  @Test
  void tooMuchWorkIsRefusedBeforeItStarts() {
    assertThatThrownBy(() -> Plan.of(1, 500).limitedTo(499))
        .hasMessage("Invalid replications: 500 (must be at most 499 for a case of this size)");
  }

  @Property(tries = 30, seed = "8")
  void sumsOfSquaresAddUpToTheTotal(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int first,
      @ForAll @IntRange(min = 1, max = 3) int second,
      @ForAll @IntRange(min = 2, max = 5) int replications) {
    Design design = new Design(List.of(factor("a", first), factor("b", second), factor("c", 2)));
    List<double[]> runs = runs(seed, design, replications);
    Sample all = new Sample();
    runs.forEach(run -> Arrays.stream(run).forEach(all::add));

    Anova anova = new Factorial(design, runs).anova();

    assertThat(
            anova.errorSumOfSquares()
                + anova.effects().stream().mapToDouble(Anova.Effect::sumOfSquares).sum())
        .isCloseTo((all.size() - 1) * Math.pow(all.standardDeviation(), 2), within(1e-9));
    assertThat(
            anova.errorDegreesOfFreedom()
                + anova.effects().stream().mapToInt(Anova.Effect::degreesOfFreedom).sum())
        .isEqualTo(all.size() - 1);
  }

  @Test
  void pairedTestOfTwoLevelsIsThePairedTTest() {
    // Student's sleep data, for which t = 4.0621 and p = 0.002833.
    double[] first = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};
    double[] second = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};
    Factorial results =
        new Factorial(
            new Design(List.of(factor("drug", 2))),
            IntStream.range(0, 10).mapToObj(i -> new double[] {first[i], second[i]}).toList());

    Comparison comparison = results.comparisons(0.95).get(0);

    assertThat(results.anova().effects().get(0).paired().f())
        .isCloseTo(4.0621 * 4.0621, within(1e-3));
    assertThat(comparison.pValue()).isCloseTo(0.002833, within(1e-6));
    assertThat(comparison.difference().lower()).isCloseTo(0.7001, within(1e-4));
  }

  @Test
  void factorThatChangesNothingIsNoEffect() {
    Design design = new Design(List.of(factor("idle", 3)));
    Factorial results =
        new Factorial(design, List.of(new double[] {0.1, 0.1, 0.1}, new double[] {0.7, 0.7, 0.7}));

    assertThat(results.anova().effects().get(0).paired().f()).isNaN();
    assertThat(results.comparisons(0.95)).hasSize(3).noneMatch(Comparison::differs);
  }

  private static Plan.Completed untilWithin(double halfWidth, int most, int threads) {
    Sample sample = new Sample();
    return new Plan(3, most, 0.95, OptionalDouble.of(halfWidth), threads)
        .run(draws -> draws.uniform(0), sample::add, List.of(sample));
  }

  private static List<double[]> runs(long seed, Design design, int replications) {
    return IntStream.range(0, replications)
        .mapToObj(Draws.seeded(seed)::of)
        .map(draws -> IntStream.range(0, design.treatments()).mapToDouble(draws::uniform).toArray())
        .toList();
  }

  private static Design.Factor factor(String name, int levels) {
    return new Design.Factor(name, IntStream.range(0, levels).mapToObj(i -> name + i).toList());
  }
}
