package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Results;
import dev.rotable.analytics.fleet.FleetFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.models.reliability.RateBounds;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes each subject's counts by site and month, from which the views sum any window. SQL has no
 * chi-square quantiles, so those of every count that a window can have are written too.
 */
final class MonthlyCounts {
  /**
   * The bounds of counts up to this are always written, which spares most subjects their windows.
   */
  private static final int SMALL_COUNT = 64;

  private MonthlyCounts() {}

  /** A row of {@code stored.tally}. */
  record Row(
      Subject subject,
      String name,
      @Nullable String aircraftType,
      @Nullable String site,
      LocalDate month,
      long actions,
      long failures,
      long removals,
      long unscheduledRemovals,
      long noFaultFound,
      long cannibalizations,
      long aborts,
      long nanoManHours,
      long ratedActions,
      long ratedFailures,
      long ratedUnscheduledRemovals,
      long ratedNanoManHours)
      implements SeriesRow {

    static Row of(Tally.Slot slot, Counts sum) {
      return new Row(
          slot.subject(),
          slot.name(),
          slot.aircraftType(),
          slot.site(),
          Windows.firstDay(slot.month()),
          sum.actions(),
          sum.failures(),
          sum.removals(),
          sum.unscheduledRemovals(),
          sum.noFaultFound(),
          sum.cannibalizations(),
          sum.aborts(),
          sum.nanoManHours(),
          sum.rated().actions(),
          sum.rated().failures(),
          sum.rated().unscheduledRemovals(),
          sum.rated().nanoManHours());
    }
  }

  /** A number of rated failures or unscheduled removals that some window has. */
  record Seen(long events) implements SeriesRow {}

  /** From one subject's tallies on one aircraft type. */
  static void derive(List<Tally> tallies, Lookups lookups, Consumer<SeriesRow> out) {
    Map<Tally.Slot, Counts> sums = new LinkedHashMap<>();
    tallies.forEach(tally -> sums.merge(tally.slot(), tally.counts(), Counts::plus));
    sums.forEach((slot, sum) -> out.accept(Row.of(slot, sum)));
    Counts.Rated all =
        sums.values().stream().map(Counts::rated).reduce(Counts.Rated.NONE, Counts.Rated::plus);
    if (Math.max(all.failures(), all.unscheduledRemovals()) > SMALL_COUNT) {
      FleetFact.Span span = lookups.find(FleetFact.Span.class, Key.of()).orElseThrow();
      largeCounts(sums, Windows.month(span.lastMonth())).forEach(n -> out.accept(new Seen(n)));
    }
  }

  static void write(Changelog<SeriesRow> rows, double confidence, Results results) {
    results.write("tally", rows.only(Row.class));
    RateBounds bounds = RateBounds.twoSided(confidence);
    results.write(
        "expected_events",
        Expected.class,
        LongStream.rangeClosed(0, SMALL_COUNT).mapToObj(n -> Expected.of(n, bounds)).toList());
    results.write(
        "expected_events",
        rows.only(Seen.class)
            .presum(Seen::events, (one, same) -> one)
            .regroup(
                "bound the counts",
                seen -> Key.of(seen.events),
                Expected.class,
                (same, out) ->
                    out.accept(Expected.of(same.get(0).events, RateBounds.twoSided(confidence)))));
  }

  private static Set<Long> largeCounts(Map<Tally.Slot, Counts> sums, int lastMonth) {
    Windows<Counts.Rated> everywhere = new Windows<>(Counts.Rated::plus);
    Map<Optional<String>, Windows<Counts.Rated>> bySite = new HashMap<>();
    sums.forEach(
        (slot, sum) -> {
          everywhere.add(slot.month(), sum.rated());
          bySite
              .computeIfAbsent(
                  Optional.ofNullable(slot.site()), s -> new Windows<>(Counts.Rated::plus))
              .add(slot.month(), sum.rated());
        });
    Set<Long> counts = new HashSet<>();
    Windows.Visitor<Counts.Rated> note =
        (month, length, sum) -> {
          counts.add(sum.failures());
          counts.add(sum.unscheduledRemovals());
        };
    everywhere.forEach(lastMonth, note);
    bySite.values().forEach(site -> site.forEach(lastMonth, note));
    counts.removeIf(count -> count <= SMALL_COUNT);
    return counts;
  }

  private record Expected(long events, double fewest, double most) {
    static Expected of(long events, RateBounds bounds) {
      return new Expected(events, bounds.fewestExpected(events), bounds.mostExpected(events));
    }
  }
}
