package dev.rotable.models.experiment;

import dev.rotable.models.Require;
import java.util.List;
import java.util.stream.IntStream;

/** The results of a full factorial experiment in which each replication covers every treatment. */
public final class Factorial {
  private final Design design;
  private final List<double[]> replications;

  /** Each replication holds one response for each treatment of the design. */
  public Factorial(Design design, List<double[]> replications) {
    Require.that(replications.size() >= 2, "replications", replications.size(), "at least 2");
    int treatments = design.treatments();
    replications.forEach(
        run -> Require.that(run.length == treatments, "responses", run.length, "" + treatments));
    this.design = design;
    this.replications = replications.stream().map(double[]::clone).toList();
  }

  public Design design() {
    return design;
  }

  public int replications() {
    return replications.size();
  }

  public double response(int replication, int treatment) {
    return replications.get(replication)[treatment];
  }

  /** The mean of each treatment. */
  public List<Estimate> means(double confidence) {
    Intervals intervals = new Intervals(confidence, replications());
    return IntStream.range(0, design.treatments())
        .mapToObj(
            treatment -> {
              Sample sample = new Sample();
              replications.forEach(run -> sample.add(run[treatment]));
              return intervals.of(sample);
            })
        .toList();
  }

  public Anova anova() {
    return Anova.of(this);
  }

  /** Each pair of a factor's levels: overall, and at each level of each other factor. */
  public List<Comparison> comparisons(double confidence) {
    return Comparison.all(this, confidence);
  }
}
