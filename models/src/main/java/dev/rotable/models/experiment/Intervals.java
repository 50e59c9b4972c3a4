package dev.rotable.models.experiment;

import dev.rotable.models.Require;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's t intervals for samples of one size. */
public final class Intervals {
  private final int replications;
  private final double t;

  Intervals(double confidence, int replications) {
    Require.confidence(confidence);
    this.replications = Require.positive("replications", replications);
    this.t =
        replications < 2
            ? Double.NaN
            : TDistribution.of(replications - 1).inverseSurvivalProbability((1 - confidence) / 2);
  }

  double halfWidth(Sample sample) {
    Require.that(sample.size() == replications, "sample size", sample.size(), "" + replications);
    return t * sample.standardError();
  }

  public Estimate of(Sample sample) {
    double halfWidth = halfWidth(sample);
    return new Estimate(sample.mean(), sample.mean() - halfWidth, sample.mean() + halfWidth);
  }
}
