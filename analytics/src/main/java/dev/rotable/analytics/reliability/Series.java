package dev.rotable.analytics.reliability;

import dev.rotable.ingest.flow.Key;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One subject's counts on one aircraft type, over every window that holds any.
 *
 * @param name the part key or the WUC
 * @param installed units on each aircraft
 */
record Series(Subject subject, String name, Scope scope, int installed, List<Window> windows)
    implements SeriesRow {

  /** Whose flight hours a rate is over: an aircraft type's, at one site or else at all. */
  record Scope(@Nullable String aircraftType, boolean isBySite, @Nullable String site) {
    long id() {
      return Key.of(aircraftType, isBySite, site).hash();
    }
  }

  /**
   * @param months 0 for the whole history
   */
  record Window(LocalDate lastMonth, int months, double flightHours, Counts counts) {}

  long id() {
    return Key.of(subject, name, scope.id()).hash();
  }
}
