package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Operations;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;

/** Rolling rates and alerts. */
public record Reliability(Changelog<Rate> rates, Changelog<Alert> alerts) {

  /** For parts alone. */
  public static Reliability ofParts(Operations operations, ReliabilitySettings settings) {
    return of(partTallies(operations), operations, settings);
  }

  /** For parts, every level of the WUC hierarchy, and whole aircraft types. */
  public static Reliability ofEverything(Operations operations, ReliabilitySettings settings) {
    Changelog<Tally> byWuc =
        operations
            .actions()
            .map(Tally.class, Tally::ofWuc)
            .presum(Tally::slot, Tally::plus)
            .flatMap(Tally.class, Tally::upTheHierarchy)
            .presum(Tally::slot, Tally::plus);
    return of(partTallies(operations).union(byWuc), operations, settings);
  }

  private static Changelog<Tally> partTallies(Operations operations) {
    return operations
        .actions()
        .flatMap(Tally.class, Tally::ofPart)
        .presum(Tally::slot, Tally::plus);
  }

  private static Reliability of(
      Changelog<Tally> tallies, Operations operations, ReliabilitySettings settings) {
    Changelog<SeriesRow> series =
        tallies.regroup(
            "rolling rates",
            Tally::series,
            operations.fleet().flying().and(operations.matching().partLookup()),
            SeriesRow.class,
            new RollingRates(settings.confidence()));
    return new Reliability(
        series.only(Rate.class),
        series
            .only(Trend.class)
            .regroup(
                "alerts",
                trend -> Key.of(trend.month()),
                Alert.class,
                (trends, out) -> Alert.screen(trends, settings.falseDiscoveryRate(), out)));
  }
}
