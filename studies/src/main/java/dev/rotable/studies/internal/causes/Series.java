package dev.rotable.studies.internal.causes;

import dev.rotable.models.internal.trend.Month;
import dev.rotable.sql.Row;
import dev.rotable.sql.internal.Queries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The monthly history of a part or a system on one aircraft type.
 *
 * @param partKey null for a system
 * @param units how many fly with an average aircraft today
 * @param unitsPerEvent how many a form removes, on average
 * @param exposure each month that has hours, with no events; the series of one type share it
 * @param hoursFactor what turns the hours of those months into unit hours
 * @param events by the number of the month
 */
record Series(
    long id,
    @Nullable String partKey,
    @Nullable String aircraftType,
    boolean isFitted,
    double units,
    double unitsPerEvent,
    List<Month> exposure,
    double hoursFactor,
    Map<Integer, Integer> events) {

  /** Older months would dilute a trend of today, and say little of tomorrow's rate. */
  private static final int RECENT_MONTHS = 36;

  /** Those of one part, or with null all. One without hours is left out. */
  static List<Series> read(Queries database, @Nullable String partKey) {
    Map<Long, Map<Integer, Integer>> events = new HashMap<>();
    for (Row row : Read.rows(database, "series_counts", partKey)) {
      events
          .computeIfAbsent(row.whole("id"), unused -> new HashMap<>())
          .put((int) row.whole("month"), (int) row.whole("events"));
    }
    Map<Optional<String>, List<Month>> ofTypes = new HashMap<>();
    Map<Long, List<Month>> ofFitted = new HashMap<>();
    for (Row row : Read.rows(database, "series_hours")) {
      List<Month> months =
          row.value("id") == null
              ? ofTypes.computeIfAbsent(row.optionalText("aircraft_type"), key -> new ArrayList<>())
              : ofFitted.computeIfAbsent(row.whole("id"), key -> new ArrayList<>());
      months.add(new Month((int) row.whole("month"), 0, row.number("hours")));
    }
    List<Series> all = new ArrayList<>();
    for (Row row : Read.rows(database, "series", partKey)) {
      boolean isFitted = row.isTrue("is_fitted");
      Optional<String> type = row.optionalText("aircraft_type");
      List<Month> exposure = isFitted ? ofFitted.get(row.whole("id")) : ofTypes.get(type);
      if (exposure != null && (isFitted || row.number("units") > 0)) {
        all.add(
            new Series(
                row.whole("id"),
                row.optionalText("part_key").orElse(null),
                type.orElse(null),
                isFitted,
                row.number("units"),
                row.number("units_per_event"),
                exposure,
                isFitted ? 1 : row.number("units"),
                events.getOrDefault(row.whole("id"), Map.of())));
      }
    }
    return all;
  }

  int allEvents() {
    int sum = 0;
    for (int inMonth : events.values()) {
      sum += inMonth;
    }
    return sum;
  }

  /** In order, with unit hours. */
  List<Month> months() {
    return monthsAfter(Integer.MIN_VALUE);
  }

  List<Month> recentMonths() {
    return monthsAfter(exposure.get(exposure.size() - 1).number() - RECENT_MONTHS);
  }

  private List<Month> monthsAfter(int number) {
    List<Month> months = new ArrayList<>(exposure.size());
    for (Month month : exposure) {
      if (month.number() > number) {
        int count = events.getOrDefault(month.number(), 0);
        months.add(new Month(month.number(), count, month.hours() * hoursFactor));
      }
    }
    return months;
  }
}
