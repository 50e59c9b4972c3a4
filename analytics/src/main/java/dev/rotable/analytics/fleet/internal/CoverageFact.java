package dev.rotable.analytics.fleet.internal;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of the days that both MAFs and flights cover. Each case is a lookup. */
public sealed interface CoverageFact
    permits CoverageFact.Days, CoverageFact.TypeHours, CoverageFact.DailyHours, SiteCoverage {

  /**
   * The covered days of the records that write this site, aircraft and type in this month.
   *
   * @param bits the lowest is the first of the month
   */
  record Days(
      @Nullable String site,
      @Nullable String aircraft,
      @Nullable String aircraftType,
      LocalDate month,
      int bits)
      implements CoverageFact {

    public Key key() {
      return Key.of(site, aircraft, aircraftType, month);
    }

    /** Whether a record that is written so falls on a covered day. */
    public static boolean cover(
        @Nullable String site,
        @Nullable String aircraft,
        @Nullable String aircraftType,
        LocalDateTime time,
        Lookups lookups) {
      LocalDate month = time.toLocalDate().withDayOfMonth(1);
      return lookups
          .find(Days.class, Key.of(site, aircraft, aircraftType, month))
          .filter(days -> days.holds(time.getDayOfMonth()))
          .isPresent();
    }

    public boolean holds(int dayOfMonth) {
      return (bits >> (dayOfMonth - 1) & 1) == 1;
    }
  }

  /** One type's flying, by site and month. Looked up by the type. */
  record TypeHours(@Nullable String aircraftType, List<MonthHours> months)
      implements CoverageFact {}

  /** A row of {@code stored.flying}. Hours are in billionths. */
  record MonthHours(
      @Nullable String site,
      @Nullable String aircraftType,
      LocalDate month,
      long nanoHours,
      long coveredNanoHours) {}

  /**
   * One aircraft's covered hours, day by day. Looked up by the aircraft; null gives those of all
   * aircraft together.
   */
  record DailyHours(@Nullable String aircraft, List<DailyMonth> months) implements CoverageFact {}

  /**
   * Covered hours in billionths.
   *
   * @param nanoHours for each day of the month, over which a monthly total is spread evenly
   */
  record DailyMonth(
      @Nullable String site,
      @Nullable String aircraftType,
      LocalDate month,
      List<Long> nanoHours) {}
}
