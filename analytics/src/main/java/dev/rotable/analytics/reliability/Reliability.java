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
    return new Reliability(rows.only(Rate.class), raised(screened(rows, settings)));
  }

  /**
   * Writes the counts for parts, every level of the WUC hierarchy and whole aircraft types, also by
   * site.
   */
  public static void write(Operations operations, ReliabilitySettings settings, Results results) {
    Changelog<SeriesRow> rows =
        roll(
            partTallies(operations).union(wucTallies(operations)),
            operations,
            Reliability::everySeries);
    MonthlyCounts.write(rows, settings.confidence(), results);
    Changelog<Alert.Screened> rises = screened(rows, settings);
    results.write("alert", raised(rises));
    results.stage(
        "withheld_alert",
        rises.filter(Alert.Screened::isWithheld).map(Alert.class, Alert.Screened::alert));
    results.stage("sighting", rows.only(Sighting.class));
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
        operations
            .fleet()
            .coveredHours()
            .and(operations.matching().partLookup())
            .and(operations.fitment().hours()),
        SeriesRow.class,
        rule);
  }

  private static void everySeries(List<Tally> tallies, Lookups lookups, Consumer<SeriesRow> out) {
    MonthlyCounts.derive(tallies, lookups, out);
    if (tallies.get(0).slot().subject() == Subject.PART) {
      History.of(tallies, lookups)
          .ifPresent(
              history -> {
                history.trends().forEach(out);
                history.sighting().ifPresent(out);
              });
    }
  }

  private static Changelog<Alert> raised(Changelog<Alert.Screened> rises) {
    return rises.filter(rise -> !rise.isWithheld()).map(Alert.class, Alert.Screened::alert);
  }

  private static Changelog<Alert.Screened> screened(
      Changelog<SeriesRow> rows, ReliabilitySettings settings) {
    return rows.only(Trend.class)
        .regroup(
            "alerts",
            trend -> Key.of(trend.month()),
            Alert.Screened.class,
            (trends, out) -> Alert.screen(trends, settings.falseDiscoveryRate(), out));
  }
}
