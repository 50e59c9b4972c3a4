package dev.rotable.analytics.reliability;

import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One subject's monthly tallies on one aircraft type, beside that type's flying. */
final class History {
  private final List<Tally> tallies;
  private final Tally.Slot slot;
  private final int installed;
  private final int lastMonth;
  private final Exposure exposure;
  private final Windows<Counts> counts = new Windows<>(Counts::plus);

  private History(List<Tally> tallies, FleetFact.Span span, Lookups lookups) {
    this.tallies = tallies;
    slot = tallies.get(0).slot();
    installed = installed(slot, lookups);
    lastMonth = Windows.month(span.lastMonth());
    exposure = Exposure.of(slot.aircraftType(), lookups);
    tallies.forEach(tally -> counts.add(tally.slot().month(), tally.counts()));
  }

  /** Empty while there is no flight at all, and so no rate. */
  static Optional<History> of(List<Tally> tallies, Lookups lookups) {
    return lookups
        .find(FleetFact.Span.class, Key.of())
        .filter(FleetFact.Span::hasFlights)
        .map(span -> new History(tallies, span, lookups));
  }

  Series everywhere() {
    return series(
        new Series.Scope(slot.aircraftType(), false, null), counts, exposure.everywhere());
  }

  List<Series> bySite() {
    Map<Optional<String>, Windows<Counts>> sites = new HashMap<>();
    for (Tally tally : tallies) {
      sites
          .computeIfAbsent(
              Optional.ofNullable(tally.slot().site()), unused -> new Windows<>(Counts::plus))
          .add(tally.slot().month(), tally.counts());
    }
    List<Series> series = new ArrayList<>();
    sites.forEach(
        (site, own) ->
            series.add(
                series(
                    new Series.Scope(slot.aircraftType(), true, site.orElse(null)),
                    own,
                    exposure.at(site))));
    return series;
  }

  /** A part's trend in each month that can be tested. Other subjects have none. */
  List<Trend> trends() {
    if (slot.subject() != Subject.PART) {
      return List.of();
    }
    Exposure.Flown flying = exposure.documented();
    List<Trend> trends = new ArrayList<>();
    for (int month : counts.monthsReached(Trend.RECENT_MONTHS + Trend.EARLIER_MONTHS, lastMonth)) {
      int before = month - Trend.RECENT_MONTHS;
      Trend trend =
          new Trend(
              Windows.firstDay(month),
              slot.aircraftType(),
              slot.name(),
              removalForms(month, Trend.RECENT_MONTHS),
              flying.hours(month, Trend.RECENT_MONTHS) * installed,
              removalForms(before, Trend.EARLIER_MONTHS),
              flying.hours(before, Trend.EARLIER_MONTHS) * installed);
      if (trend.recentRemovals() + trend.earlierRemovals() > 0
          && trend.recentUnitHours() > 0
          && trend.earlierUnitHours() > 0
          && flying.hours(month, 1) > 0) {
        trends.add(trend);
      }
    }
    return trends;
  }

  private Series series(Series.Scope scope, Windows<Counts> sums, Exposure.Flown flying) {
    List<Series.Window> windows = new ArrayList<>();
    sums.forEach(
        lastMonth,
        (month, length, sum) ->
            windows.add(
                new Series.Window(
                    Windows.firstDay(month), length, flying.hours(month, length), sum)));
    return new Series(slot.subject(), slot.name(), scope, installed, windows);
  }

  /** Removals in a month whose flight hours are missing would pass for a rise, so they wait. */
  private int removalForms(int last, int length) {
    int forms = 0;
    for (var month : counts.within(last, length).entrySet()) {
      if (exposure.documented().hours(month.getKey(), 1) > 0) {
        forms += (int) month.getValue().removalForms();
      }
    }
    return forms;
  }

  private static int installed(Tally.Slot slot, Lookups lookups) {
    return slot.subject() != Subject.PART
        ? 1
        : lookups
            .find(Part.class, Key.of(slot.name()))
            .map(part -> part.quantityPerAircraft(slot.aircraftType()))
            .orElse(1);
  }
}
