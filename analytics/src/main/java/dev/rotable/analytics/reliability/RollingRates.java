package dev.rotable.analytics.reliability;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.analytics.fleet.Hours;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.flow.Rule;
import dev.rotable.ingest.match.Part;
import dev.rotable.models.reliability.RateBounds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns one subject's monthly tallies on one aircraft type into rates, and a part's into trends.
 */
final class RollingRates implements Rule.WithLookups<Tally, SeriesRow> {
  private static final long serialVersionUID = 1L;

  private final double confidence;
  private transient @Nullable RateBounds bounds;

  /** By identity: a lookup gives the same object until its entry changes. */
  private transient @Nullable LoadingCache<FleetFact.Flying, Exposure> exposures;

  RollingRates(double confidence) {
    this.confidence = confidence;
  }

  @Override
  public void apply(List<Tally> tallies, Lookups lookups, Consumer<SeriesRow> out) {
    FleetFact.Span span = lookups.find(FleetFact.Span.class, Key.of()).orElse(null);
    if (span == null || !span.hasFlights()) {
      return;
    }
    Windows<Counts> everywhere = new Windows<>(Counts::plus);
    Map<Optional<String>, Windows<Counts>> bySite = new HashMap<>();
    for (Tally tally : tallies) {
      everywhere.add(tally.slot().month(), tally.counts());
      bySite
          .computeIfAbsent(
              Optional.ofNullable(tally.slot().site()), s -> new Windows<>(Counts::plus))
          .add(tally.slot().month(), tally.counts());
    }
    Tally.Slot slot = tallies.get(0).slot();
    Series series =
        new Series(slot, installed(slot, lookups), Windows.month(span.lastMonth()), out);
    Exposure exposure = exposure(slot.aircraftType(), lookups);
    series.rates(new Scope(false, null), everywhere, exposure.everywhere());
    bySite.forEach(
        (site, counts) ->
            series.rates(new Scope(true, site.orElse(null)), counts, exposure.at(site)));
    if (slot.subject() == Subject.PART) {
      series.trends(everywhere, exposure.documented());
    }
  }

  private Exposure exposure(@Nullable String aircraftType, Lookups lookups) {
    if (exposures == null) {
      exposures =
          CacheBuilder.newBuilder()
              .weakKeys()
              .build(CacheLoader.from(flying -> new Exposure(flying.months())));
    }
    return lookups
        .find(FleetFact.Flying.class, Key.of(aircraftType))
        .map(exposures::getUnchecked)
        .orElseGet(() -> new Exposure(List.of()));
  }

  private static int installed(Tally.Slot slot, Lookups lookups) {
    return slot.subject() != Subject.PART
        ? 1
        : lookups
            .find(Part.class, Key.of(slot.name()))
            .map(part -> part.quantityPerAircraft(slot.aircraftType()))
            .orElse(1);
  }

  private RateBounds.@Nullable MeanTime meanTime(long events, double unitHours) {
    if (bounds == null) {
      bounds = RateBounds.twoSided(confidence);
    }
    return unitHours > 0 ? bounds.meanTime(events, unitHours) : null;
  }

  private record Scope(boolean isBySite, @Nullable String site) {}

  private final class Series {
    private final Tally.Slot slot;
    private final int installed;
    private final int lastMonth;
    private final Consumer<SeriesRow> out;

    Series(Tally.Slot slot, int installed, int lastMonth, Consumer<SeriesRow> out) {
      this.slot = slot;
      this.installed = installed;
      this.lastMonth = lastMonth;
      this.out = out;
    }

    void rates(Scope scope, Windows<Counts> counts, Exposure.Flown flying) {
      counts.forEach(
          lastMonth,
          (month, length, sum) -> {
            double hours = flying.hours(month, length);
            var mtbf = meanTime(sum.failures(), hours * installed);
            var mtbur = meanTime(sum.unscheduledRemovals(), hours * installed);
            out.accept(
                new Rate(
                    slot.subject(),
                    slot.name(),
                    slot.aircraftType(),
                    scope.isBySite,
                    scope.site,
                    Windows.firstDay(month),
                    length,
                    hours,
                    hours * installed,
                    sum.actions(),
                    sum.failures(),
                    sum.removals(),
                    sum.unscheduledRemovals(),
                    sum.noFaultFound(),
                    sum.cannibalizations(),
                    sum.aborts(),
                    Hours.ofNanos(sum.nanoManHours()),
                    mtbf == null ? null : mtbf.hours(),
                    mtbf == null ? null : mtbf.lowerHours(),
                    mtbf == null ? null : mtbf.upperHours(),
                    mtbur == null ? null : mtbur.hours(),
                    mtbur == null ? null : mtbur.lowerHours(),
                    mtbur == null ? null : mtbur.upperHours()));
          });
    }

    void trends(Windows<Counts> counts, Exposure.Flown flying) {
      for (int month :
          counts.monthsReached(Trend.RECENT_MONTHS + Trend.EARLIER_MONTHS, lastMonth)) {
        int before = month - Trend.RECENT_MONTHS;
        Trend trend =
            new Trend(
                Windows.firstDay(month),
                slot.aircraftType(),
                slot.name(),
                forms(counts, flying, month, Trend.RECENT_MONTHS),
                flying.hours(month, Trend.RECENT_MONTHS) * installed,
                forms(counts, flying, before, Trend.EARLIER_MONTHS),
                flying.hours(before, Trend.EARLIER_MONTHS) * installed);
        if (trend.recentRemovals() + trend.earlierRemovals() > 0
            && trend.recentUnitHours() > 0
            && trend.earlierUnitHours() > 0
            && flying.hours(month, 1) > 0) {
          out.accept(trend);
        }
      }
    }

    /** Removals in a month whose flight hours are missing would pass for a rise, so they wait. */
    private int forms(Windows<Counts> counts, Exposure.Flown flying, int last, int length) {
      int forms = 0;
      for (int month = last - length + 1; month <= last; month++) {
        Counts sum = counts.in(month);
        if (sum != null && flying.hours(month, 1) > 0) {
          forms += (int) sum.removalForms();
        }
      }
      return forms;
    }
  }
}
