package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.Results;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import java.util.List;
import java.util.function.Consumer;

/** Rolling rates and alerts. */
public record Reliability(Changelog<Rate> rates, Changelog<Alert> alerts) {

  /** For parts alone, over all sites. */
  public static Reliability ofParts(Operations operations, ReliabilitySettings settings) {
    Changelog<SeriesRow> rows =
        roll(partTallies(operations), operations, new PartRates(settings.confidence()));
    return new Reliability(rows.only(Rate.class), alerts(rows, settings));
  }

  /**
   * Writes them for parts, every level of the WUC hierarchy and whole aircraft types, also by site.
   */
  public static void write(Operations operations, ReliabilitySettings settings, Results results) {
    Changelog<SeriesRow> rows =
        roll(
            partTallies(operations).union(wucTallies(operations)),
            operations,
            Reliability::everySeries);
    RateTables.write(rows.only(Series.class), settings.confidence(), results);
    results.write("alert", alerts(rows, settings));
  }

  private static Changelog<Tally> partTallies(Operations operations) {
    return operations
        .actions()
        .flatMap(Tally.class, Tally::ofPart)
        .presum(Tally::slot, Tally::plus);
  }

  private static Changelog<Tally> wucTallies(Operations operations) {
    return operations
        .actions()
        .map(Tally.class, Tally::ofWuc)
        .presum(Tally::slot, Tally::plus)
        .flatMap(Tally.class, Tally::upTheHierarchy)
        .presum(Tally::slot, Tally::plus);
  }

  private static Changelog<SeriesRow> roll(
      Changelog<Tally> tallies, Operations operations, Rule.WithLookups<Tally, SeriesRow> rule) {
    return tallies.regroup(
        "rolling rates",
        Tally::series,
        operations.fleet().flying().and(operations.matching().partLookup()),
        SeriesRow.class,
        rule);
  }

  private static void everySeries(List<Tally> tallies, Lookups lookups, Consumer<SeriesRow> out) {
    History.of(tallies, lookups)
        .ifPresent(
            history -> {
              out.accept(history.everywhere());
              history.bySite().forEach(out);
              history.trends().forEach(out);
            });
  }

  private static Changelog<Alert> alerts(Changelog<SeriesRow> rows, ReliabilitySettings settings) {
    return rows.only(Trend.class)
        .regroup(
            "alerts",
            trend -> Key.of(trend.month()),
            Alert.class,
            (trends, out) -> Alert.screen(trends, settings.falseDiscoveryRate(), out));
  }
}
