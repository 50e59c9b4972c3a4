package dev.rotable.analytics;

import dev.rotable.analytics.fleet.CoverageSettings;
import dev.rotable.analytics.match.MatchSettings;
import dev.rotable.analytics.reliability.ReliabilitySettings;
import dev.rotable.analytics.rules.CountingRules;

/** The settings that rates depend on. */
public record AnalysisSettings(
    CountingRules rules,
    ReliabilitySettings reliability,
    MatchSettings matching,
    CoverageSettings coverage) {

  /** With the coverage inferred from the records. */
  public AnalysisSettings(
      CountingRules rules, ReliabilitySettings reliability, MatchSettings matching) {
    this(rules, reliability, matching, CoverageSettings.INFERRED);
  }

  public static AnalysisSettings defaults() {
    return new AnalysisSettings(
        CountingRules.defaults(), ReliabilitySettings.DEFAULTS, MatchSettings.DEFAULTS);
  }
}
