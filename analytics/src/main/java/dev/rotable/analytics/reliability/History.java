package dev.rotable.analytics.reliability;

import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.analytics.reliability.Tally.Counts;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.models.reliability.RateBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One part's monthly tallies on one aircraft type, beside its exposure. */
final class History {
  /** A part whose events are less likely than this to start so late may not have flown before. */
  private static final double LATE_START = 0.05;

  private final Tally.Slot slot;
  private final int lastMonth;
  private final Exposure exposure;
  private final Windows<Counts> counts = new Windows<>(Counts::plus);

  private History(List<Tally> tallies, FleetFact.Span span, Lookups lookups) {
    slot = tallies.get(0).slot();
    lastMonth = Windows.month(span.lastMonth());
    exposure = Exposure.of(slot.partKey(), slot.aircraftType(), lookups);
    tallies.forEach(tally -> counts.add(tally.slot().month(), tally.counts()));
  }

  /** Empty until the span of the records is known. */
  static Optional<History> of(List<Tally> tallies, Lookups lookups) {
    return lookups
        .find(FleetFact.Span.class, Key.of())
        .map(span -> new History(tallies, span, lookups));
  }

  /** Over all sites, for each rolling window that holds an action. */
  List<Rate> rates(RateBounds bounds) {
    List<Rate> rates = new ArrayList<>();
    counts.forEach(
        lastMonth,
        (month, length, sum) -> {
          double unitHours = exposure.unitHours(month - length + 1, month);
          rates.add(Rate.of(slot, Windows.firstDay(month), length, unitHours, sum, bounds));
        });
    return rates;
  }

  /** The trend in each month that can be tested. */
  List<Trend> trends() {
    int knownFrom =
        sighting().filter(seen -> seen.lateChance() < LATE_START).isPresent()
            ? counts.firstMonth()
            : 0;
    List<Trend> trends = new ArrayList<>();
    for (int month : counts.monthsReached(Trend.RECENT_MONTHS + Trend.EARLIER_MONTHS, lastMonth)) {
      int before = month - Trend.RECENT_MONTHS;
      int start = before - Trend.EARLIER_MONTHS + 1;
      Trend trend =
          new Trend(
              Windows.firstDay(month),
              slot.aircraftType(),
              slot.partKey(),
              removalForms(month, Trend.RECENT_MONTHS),
              exposure.unitHours(before + 1, month),
              removalForms(before, Trend.EARLIER_MONTHS),
              exposure.unitHours(start, before),
              exposure.unitHours(Math.max(start, knownFrom), before));
      if (trend.recentRemovals() + trend.earlierRemovals() > 0
          && trend.recentUnitHours() > 0
          && trend.earlierUnitHours() > 0
          && exposure.unitHours(month, month) > 0) {
        trends.add(trend);
      }
    }
    return trends;
  }

  /** Empty where installation records tell when the part flew, or it has no removal to go by. */
  Optional<Sighting> sighting() {
    int forms = removalForms(lastMonth, Windows.WHOLE_HISTORY);
    if (exposure.isFromInstallations() || forms == 0) {
      return Optional.empty();
    }
    int first = counts.firstMonth();
    int last = counts.lastMonth();
    double sinceFirst = exposure.unitHours(first, lastMonth);
    double untilLast = exposure.unitHours(0, last);
    return Optional.of(
        new Sighting(
            slot.aircraftType(),
            slot.partKey(),
            Windows.firstDay(first),
            Windows.firstDay(last),
            forms,
            sinceFirst,
            untilLast,
            Math.pow(sinceFirst / exposure.unitHours(), forms),
            Math.pow(untilLast / exposure.unitHours(), forms)));
  }

  /** Removals in a month without any hours would pass for a rise. */
  private int removalForms(int last, int length) {
    int forms = 0;
    for (Map.Entry<Integer, Counts> month : counts.within(last, length).entrySet()) {
      if (exposure.unitHours(month.getKey(), month.getKey()) > 0) {
        forms += (int) month.getValue().ratedForms();
      }
    }
    return forms;
  }
}
