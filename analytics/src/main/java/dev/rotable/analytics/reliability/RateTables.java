package dev.rotable.analytics.reliability;

import dev.rotable.analytics.Results;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.models.reliability.RateBounds;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes every series as four tables, which the views join and divide. There are several windows
 * for each record, so their rows hold nothing but counts.
 */
final class RateTables {
  private RateTables() {}

  static void write(Changelog<Series> series, double confidence, Results results) {
    results.write("series", series.map(Heading.class, Heading::of));
    results.write("series_window", series.flatMap(Counted.class, Counted::of));
    results.write("exposure", series.flatMap(Flown.class, Flown::of));
    results.write(
        "expected_events",
        series
            .flatMap(Seen.class, Seen::of)
            .presum(Seen::events, (one, same) -> one)
            .regroup(
                "bound the counts",
                seen -> Key.of(seen.events),
                Expected.class,
                (same, out) -> out.accept(Expected.of(same.get(0).events, confidence))));
  }

  private record Heading(
      long series,
      long scope,
      Subject subject,
      String name,
      @Nullable String aircraftType,
      boolean isBySite,
      @Nullable String site,
      int installed) {

    static Heading of(Series series) {
      Series.Scope scope = series.scope();
      return new Heading(
          series.id(),
          scope.id(),
          series.subject(),
          series.name(),
          scope.aircraftType(),
          scope.isBySite(),
          scope.site(),
          series.installed());
    }
  }

  private record Counted(
      long series,
      LocalDate month,
      int windowMonths,
      long actions,
      long failures,
      long removals,
      long unscheduledRemovals,
      long noFaultFound,
      long cannibalizations,
      long aborts,
      long nanoManHours) {

    static void of(Series series, Consumer<Counted> out) {
      long id = series.id();
      for (Series.Window window : series.windows()) {
        Counts sum = window.counts();
        out.accept(
            new Counted(
                id,
                window.lastMonth(),
                window.months(),
                sum.actions(),
                sum.failures(),
                sum.removals(),
                sum.unscheduledRemovals(),
                sum.noFaultFound(),
                sum.cannibalizations(),
                sum.aborts(),
                sum.nanoManHours()));
      }
    }
  }

  private record Flown(long scope, LocalDate month, int windowMonths, double flightHours) {
    /** The fleet's series counts every action, so it has each window that any other has. */
    static void of(Series series, Consumer<Flown> out) {
      if (series.subject() == Subject.FLEET) {
        for (Series.Window window : series.windows()) {
          out.accept(
              new Flown(
                  series.scope().id(), window.lastMonth(), window.months(), window.flightHours()));
        }
      }
    }
  }

  /** A number of failures or unscheduled removals that some window has. */
  private record Seen(long events) {
    static void of(Series series, Consumer<Seen> out) {
      Set<Long> counts = new HashSet<>();
      for (Series.Window window : series.windows()) {
        counts.add(window.counts().failures());
        counts.add(window.counts().unscheduledRemovals());
      }
      counts.forEach(events -> out.accept(new Seen(events)));
    }
  }

  private record Expected(long events, double fewest, double most) {
    static Expected of(long events, double confidence) {
      RateBounds bounds = RateBounds.twoSided(confidence);
      return new Expected(events, bounds.fewestExpected(events), bounds.mostExpected(events));
    }
  }
}
