package dev.rotable.analytics.cost;

import dev.rotable.analytics.fleet.Hours;
import dev.rotable.analytics.fleet.MainPeriod;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.flow.Changelog;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One type's flying, over its whole history and over the windows that end with its last month.
 *
 * @param isShared true where this is all types' flying, lent to the records that have no type
 */
record Activity(
    @Nullable String aircraftType, boolean isShared, List<Window> windows, List<Month> months) {
  static final int WHOLE_HISTORY = 0;
  private static final List<Integer> LENGTHS = List.of(WHOLE_HISTORY, 1, 3, 6, 12);
  private static final double DAYS_A_YEAR = 365.25;
  private static final double LEAST_SHARE_NAMED = 0.9;

  /**
   * @param aircraft the mean number that flew in a month, or 0 if the flights do not name them
   */
  record Window(
      int length,
      LocalDate firstMonth,
      LocalDate lastMonth,
      double days,
      double flightHours,
      long sorties,
      double aircraft) {
    boolean holds(LocalDate month) {
      return length == WHOLE_HISTORY || !(month.isBefore(firstMonth) || month.isAfter(lastMonth));
    }

    double years() {
      return days / DAYS_A_YEAR;
    }
  }

  record Month(LocalDate month, double flightHours) {}

  static Changelog<Activity> of(Changelog<FlightFact> flights) {
    return flights
        .filter(flight -> flight.flightHours() > 0)
        .map(Flown.class, Flown::of)
        .presum(Flown::slot, Flown::plus)
        .gather("flying for cost", Activity.class, Activity::byType);
  }

  private static void byType(List<Flown> all, Consumer<Activity> out) {
    Map<Optional<String>, List<Flown>> types =
        all.stream()
            .collect(Collectors.groupingBy(row -> Optional.ofNullable(row.slot.aircraftType)));
    types.forEach(
        (type, rows) ->
            out.accept(new Activity(type.orElse(null), false, windows(rows), months(rows))));
    if (!types.containsKey(Optional.<String>empty())) {
      out.accept(new Activity(null, true, windows(all), months(all)));
    }
  }

  private static List<Month> months(List<Flown> rows) {
    return nanoHoursByMonth(rows).entrySet().stream()
        .map(month -> new Month(month.getKey(), Hours.ofNanos(month.getValue())))
        .toList();
  }

  private static NavigableMap<LocalDate, Long> nanoHoursByMonth(List<Flown> rows) {
    var hours = new TreeMap<LocalDate, Long>();
    rows.forEach(row -> hours.merge(row.slot.month, row.nanoHours, Long::sum));
    return hours;
  }

  private static List<Window> windows(List<Flown> rows) {
    MainPeriod period = MainPeriod.of(nanoHoursByMonth(rows));
    LocalDate last = period.lastMonth();
    return LENGTHS.stream()
        .map(
            length ->
                window(
                    rows,
                    length,
                    length == WHOLE_HISTORY ? period.firstMonth() : last.minusMonths(length - 1L),
                    last))
        .toList();
  }

  /** The whole history has the hours of stray months too, though not their days. */
  private static Window window(List<Flown> history, int length, LocalDate first, LocalDate last) {
    List<Flown> rows =
        history.stream()
            .filter(row -> !row.slot.month.isBefore(first) && !row.slot.month.isAfter(last))
            .toList();
    List<Flown> counted = length == WHOLE_HISTORY ? history : rows;
    List<Flown> named = rows.stream().filter(row -> row.slot.aircraft != null).toList();
    double aircraft =
        hours(named) < LEAST_SHARE_NAMED * hours(rows)
            ? 0
            : (double) named.stream().map(Flown::slot).distinct().count()
                / Math.max(1, months(named).size());
    return new Window(
        length,
        first,
        last,
        days(rows),
        hours(counted),
        counted.stream().mapToLong(Flown::sorties).sum(),
        aircraft);
  }

  private static double hours(List<Flown> rows) {
    return Hours.ofNanos(rows.stream().mapToLong(Flown::nanoHours).sum());
  }

  /**
   * From the first flying day to the last, plus one average gap between flying days. That makes
   * twelve monthly totals a year, just as 365 daily ones. A single day is taken for its month.
   */
  private static double days(List<Flown> rows) {
    var flown = new TreeSet<LocalDate>();
    for (Flown row : rows) {
      for (int day = 0; day < row.slot.month.lengthOfMonth(); day++) {
        if ((row.dayBits >> day & 1) == 1) {
          flown.add(row.slot.month.plusDays(day));
        }
      }
    }
    int count = flown.size();
    return count == 1
        ? flown.first().lengthOfMonth()
        : (double) ChronoUnit.DAYS.between(flown.first(), flown.last()) * count / (count - 1);
  }

  private record Slot(@Nullable String aircraftType, @Nullable String aircraft, LocalDate month) {}

  private record Flown(Slot slot, long nanoHours, long sorties, int dayBits) {
    static Flown of(FlightFact flight) {
      LocalDate day = flight.departedAt().toLocalDate();
      return new Flown(
          new Slot(flight.aircraftType(), flight.aircraft(), flight.month()),
          Hours.toNanos(flight.flightHours()),
          flight.sorties(),
          1 << (day.getDayOfMonth() - 1));
    }

    Flown plus(Flown other) {
      return new Flown(
          slot, nanoHours + other.nanoHours, sorties + other.sorties, dayBits | other.dayBits);
    }
  }
}
