package dev.rotable.cli.lateral;

import static dev.rotable.cli.output.Cells.known;
import static dev.rotable.studies.lateral.LateralExperiment.REPLICATION;
import static dev.rotable.studies.lateral.LateralExperiment.RESPONSE;

import dev.rotable.cli.experiment.Figures;
import dev.rotable.cli.output.Answer;
import dev.rotable.cli.output.Rows;
import dev.rotable.models.experiment.Anova;
import dev.rotable.models.experiment.Comparison;
import dev.rotable.models.experiment.Design;
import dev.rotable.models.experiment.Estimate;
import dev.rotable.models.experiment.Factorial;
import dev.rotable.models.lateral.Simulation;
import dev.rotable.studies.lateral.LateralExperiment;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What {@code lateral} prints for a factorial experiment, run now or read from a table. */
final class ExperimentAnswer {
  private ExperimentAnswer() {}

  static Answer of(LateralExperiment study) {
    Simulation.Experiment experiment = study.experiment();
    Factorial results = experiment.results();
    double confidence = experiment.completed().plan().confidence();
    int aircraft = study.network().aircraft().size();
    List<Estimate> means = results.means(confidence);
    Answer answer = new Answer().figure("aircraft", aircraft);
    Figures.add(answer, experiment.completed());
    answer.table(
        "treatments",
        treatments(results.design(), means)
            .column("mission_capable_rate", t -> 1 - means.get(t).mean() / aircraft)
            .build());
    study.notes().forEach(answer::note);
    return withAnalysis(answer, results, confidence);
  }

  static Answer of(Factorial results, double confidence) {
    Answer answer =
        new Answer()
            .figure("replications", results.replications())
            .figure("confidence", confidence)
            .table("treatments", treatments(results.design(), results.means(confidence)).build());
    return withAnalysis(answer, results, confidence);
  }

  private static Answer withAnalysis(Answer answer, Factorial results, double confidence) {
    Anova anova = results.anova();
    return answer
        .figure("error_degrees_of_freedom", anova.errorDegreesOfFreedom())
        .figure("error_sum_of_squares", anova.errorSumOfSquares())
        .table("anova", effects(anova.effects()))
        .table("comparisons", comparisons(results.comparisons(confidence)))
        .detail("runs", runs(results))
        .note(
            "f treats all runs as independent, as the paper does. paired_f and the comparisons"
                + " allow for the random numbers that the treatments of a replication share.");
  }

  private static Rows.Builder<Integer> treatments(Design design, List<Estimate> means) {
    return Figures.add(
        levels(design, means.size(), row -> row), RESPONSE, t -> means.get(t).nonNegative());
  }

  private static Rows runs(Factorial results) {
    int each = results.replications();
    return levels(results.design(), results.design().treatments() * each, row -> row / each)
        .column(REPLICATION, row -> row % each + 1)
        .column(RESPONSE, row -> results.response(row % each, row / each))
        .build();
  }

  private static Rows.Builder<Integer> levels(Design design, int size, IntUnaryOperator treatment) {
    List<List<String>> labels =
        IntStream.range(0, design.treatments()).mapToObj(design::labels).toList();
    Rows.Builder<Integer> rows = Rows.of(IntStream.range(0, size).boxed().toList());
    for (int i = 0; i < design.factors().size(); i++) {
      int factor = i;
      rows.column(
          design.factors().get(i).name(), row -> labels.get(treatment.applyAsInt(row)).get(factor));
    }
    return rows;
  }

  private static Rows effects(List<Anova.Effect> effects) {
    return Rows.of(effects)
        .column("source", effect -> String.join(" x ", effect.factors()))
        .column("degrees_of_freedom", Anova.Effect::degreesOfFreedom)
        .column("sum_of_squares", Anova.Effect::sumOfSquares)
        .column("f", effect -> known(effect.pooled().f()))
        .column("p_value", effect -> known(rounded(effect.pooled().pValue())))
        .column("paired_f", effect -> known(effect.paired().f()))
        .column("paired_p_value", effect -> known(rounded(effect.paired().pValue())))
        .build();
  }

  private static Rows comparisons(List<Comparison> comparisons) {
    Rows.Builder<Comparison> rows =
        Rows.of(comparisons)
            .column("factor", Comparison::factor)
            .column("level", Comparison::level)
            .column("against", Comparison::against)
            .column("where", ExperimentAnswer::where);
    return Figures.add(rows, "difference", Comparison::difference)
        .column("p_value", each -> known(rounded(each.pValue())))
        .column("differs", Comparison::differs)
        .build();
  }

  private static String where(Comparison comparison) {
    Comparison.Held held = comparison.held();
    return held == null ? "overall" : held.factor() + " = " + held.level();
  }

  /** Numbers are printed without exponents, and a p-value can have hundreds of leading zeros. */
  private static double rounded(double pValue) {
    return Math.rint(pValue * 1e9) / 1e9;
  }
}
