package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Operations;
import dev.rotable.analytics.Results;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.models.reliability.RateBounds;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Rolling rates and alerts. */
public record Reliability(Changelog<Rate> rates, Changelog<Alert> alerts) {
  /** Beyond this count, the series in {@code bounds.sql} is exact to ten digits. */
  private static final int LARGEST_TABULATED = 200;

  /** For parts alone, over all sites. */
  public static Reliability ofParts(Operations operations, ReliabilitySettings settings) {
    Changelog<SeriesRow> rows = roll(operations, new PartRates(settings.confidence()));
    return new Reliability(rows.only(Rate.class), raised(screened(rows, settings)));
  }

  /** Writes the alerts, and the chi-square quantiles that the views need to bound their rates. */
  public static void write(Operations operations, ReliabilitySettings settings, Results results) {
    Changelog<SeriesRow> rows = roll(operations, Reliability::trends);
    Changelog<Alert.Screened> rises = screened(rows, settings);
    results.write("alert", raised(rises));
    results.stage(
        "withheld_alert",
        rises.filter(Alert.Screened::isWithheld).map(Alert.class, Alert.Screened::alert));
    results.stage("sighting", rows.only(Sighting.class));

    RateBounds bounds = RateBounds.twoSided(settings.confidence());
    results.write(
        "expected_events",
        Expected.class,
        LongStream.rangeClosed(0, LARGEST_TABULATED)
            .mapToObj(n -> new Expected(n, bounds.fewestExpected(n), bounds.mostExpected(n)))
            .toList());
    double z =
        NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - settings.confidence()) / 2);
    results.write("normal_quantile", Quantile.class, List.of(new Quantile(z)));
  }

  private static Changelog<SeriesRow> roll(
      Operations operations, Rule.WithLookups<Tally, SeriesRow> rule) {
    return operations
        .actions()
        .flatMap(Tally.class, Tally::of)
        .presumBusy(Tally::slot, Tally::plus)
        .regroup(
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

  private static void trends(List<Tally> tallies, Lookups lookups, Consumer<SeriesRow> out) {
    History.of(tallies, lookups)
        .ifPresent(
            history -> {
              history.trends().forEach(out);
              history.sighting().ifPresent(out);
            });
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

  private record Expected(long events, double fewest, double most) {}

  private record Quantile(double z) {}
}
