package dev.rotable.analytics.cost;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.rotable.analytics.fleet.Fleet;
import dev.rotable.analytics.fleet.Hours;
import dev.rotable.analytics.fleet.MainPeriod;
import dev.rotable.analytics.fleet.internal.CoveredFlight;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.fleet.internal.Stretch;
import dev.rotable.ingest.fact.FlightFact;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One type's flying, over its whole history and over the windows that end with its last covered
 * month.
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
   * Costs are measured on the covered hours, and run at the pace of all the flying.
   *
   * @param aircraft the mean number that flew in a month, or 0 if the flights do not name them
   */
  record Window(
      int length,
      LocalDate firstMonth,
      LocalDate lastMonth,
      double years,
      double flightHours,
      long sorties,
      double aircraft,
      double coveredHours,
      long coveredSorties,
      double annualFlightHours,
      double annualSorties) {

    boolean holds(LocalDate month) {
      return length == WHOLE_HISTORY || !(month.isBefore(firstMonth) || month.isAfter(lastMonth));
    }
  }

  record Month(LocalDate month, double flightHours, double coveredHours) {}

  static Changelog<Activity> of(Fleet fleet) {
    return fleet
        .flights()
        .filter(flown -> flown.flight().flightHours() > 0)
        .map(Flown.class, Flown::of)
        .presum(Flown::slot, Flown::plus)
        .regroup(
            "flying for cost", row -> Key.of(), fleet.sites(), Activity.class, Activity::byType);
  }

  private static void byType(List<Flown> all, Lookups sites, Consumer<Activity> out) {
    Map<Optional<String>, List<Flown>> types =
        all.stream().collect(groupingBy(row -> Optional.ofNullable(row.slot.aircraftType)));
    types.forEach(
        (type, rows) ->
            out.accept(new Activity(type.orElse(null), false, windows(rows, sites), months(rows))));
    if (!types.containsKey(Optional.<String>empty())) {
      out.accept(new Activity(null, true, windows(all, sites), months(all)));
    }
  }

  private static List<Month> months(List<Flown> rows) {
    Map<LocalDate, Long> covered = nanoHoursByMonth(covered(rows));
    return nanoHoursByMonth(rows).entrySet().stream()
        .map(
            month ->
                new Month(
                    month.getKey(),
                    Hours.ofNanos(month.getValue()),
                    Hours.ofNanos(covered.getOrDefault(month.getKey(), 0L))))
        .toList();
  }

  private static NavigableMap<LocalDate, Long> nanoHoursByMonth(List<Flown> rows) {
    var hours = new TreeMap<LocalDate, Long>();
    rows.forEach(row -> hours.merge(row.slot.month, row.nanoHours, Long::sum));
    return hours;
  }

  private static List<Window> windows(List<Flown> rows, Lookups sites) {
    MainPeriod period = MainPeriod.of(nanoHoursByMonth(rows));
    LocalDate last =
        Objects.requireNonNullElse(
            nanoHoursByMonth(covered(rows)).floorKey(period.lastMonth()), period.lastMonth());
    return LENGTHS.stream()
        .map(
            length ->
                length == WHOLE_HISTORY
                    ? window(rows, length, period.firstMonth(), period.lastMonth(), sites)
                    : window(rows, length, last.minusMonths(length - 1L), last, sites))
        .toList();
  }

  /** The whole history has the hours of stray months too, though not their days. */
  private static Window window(
      List<Flown> history, int length, LocalDate first, LocalDate last, Lookups sites) {
    List<Flown> rows =
        history.stream()
            .filter(row -> !row.slot.month.isBefore(first) && !row.slot.month.isAfter(last))
            .toList();
    List<Flown> counted = length == WHOLE_HISTORY ? history : rows;
    List<Flown> named = rows.stream().filter(row -> row.slot.aircraft != null).toList();
    double aircraft =
        hours(named) < LEAST_SHARE_NAMED * hours(rows)
            ? 0
            : (double)
                    named.stream()
                        .map(row -> List.of(row.slot.aircraft, row.slot.month))
                        .distinct()
                        .count()
                / Math.max(1, nanoHoursByMonth(named).size());
    TreeSet<LocalDate> flown = flyingDays(rows);
    double years = days(flown) / DAYS_A_YEAR;
    return new Window(
        length,
        first,
        last,
        years,
        hours(counted),
        sorties(counted),
        aircraft,
        hours(covered(counted)),
        sorties(covered(counted)),
        whole(counted, flown, sites, Flown::nanoHours) / Hours.toNanos(1.0) / years,
        whole(counted, flown, sites, Flown::sorties) / years);
  }

  /** A sum in which each site flies on at its own pace through the days that its flights miss. */
  private static double whole(
      List<Flown> rows, TreeSet<LocalDate> flown, Lookups sites, ToLongFunction<Flown> amount) {
    double sum = 0;
    for (List<Flown> own :
        rows.stream()
            .collect(
                groupingBy(
                    row -> Key.of(row.slot.site, row.slot.aircraftType),
                    LinkedHashMap::new,
                    toList()))
            .values()) {
      Slot slot = own.get(0).slot;
      long missed = 0;
      for (Stretch stretch : SiteCoverage.in(sites, slot.site).stretches()) {
        boolean isMissed =
            !stretch.status().hasFlights() && stretch.status() != Stretch.Status.LEFT_OUT;
        if (isMissed && Objects.equals(stretch.aircraftType(), slot.aircraftType)) {
          long from = Math.max(flown.first().toEpochDay(), stretch.firstDay().toEpochDay());
          long to = Math.min(flown.last().toEpochDay(), stretch.lastDay().toEpochDay());
          missed += Math.max(0, to - from + 1);
        }
      }
      double days = days(flown);
      sum +=
          (double) own.stream().mapToLong(amount).sum()
              * (missed == 0 ? 1 : days / Math.max(1, days - missed));
    }
    return sum;
  }

  private static List<Flown> covered(List<Flown> rows) {
    return rows.stream().filter(row -> row.slot.isCovered).toList();
  }

  private static double hours(List<Flown> rows) {
    return Hours.ofNanos(rows.stream().mapToLong(Flown::nanoHours).sum());
  }

  private static long sorties(List<Flown> rows) {
    return rows.stream().mapToLong(Flown::sorties).sum();
  }

  private static TreeSet<LocalDate> flyingDays(List<Flown> rows) {
    Map<LocalDate, Integer> months = new TreeMap<>();
    rows.forEach(row -> months.merge(row.slot.month, row.dayBits, (a, b) -> a | b));
    var flown = new TreeSet<LocalDate>();
    months.forEach(
        (month, bits) -> {
          for (int day = 0; day < month.lengthOfMonth(); day++) {
            if ((bits >> day & 1) == 1) {
              flown.add(month.plusDays(day));
            }
          }
        });
    return flown;
  }

  /**
   * From the first flying day to the last, plus one average gap between flying days. That makes
   * twelve monthly totals a year, just as 365 daily ones. A single day is taken for its month.
   */
  private static double days(TreeSet<LocalDate> flown) {
    int count = flown.size();
    return count == 1
        ? flown.first().lengthOfMonth()
        : (double) ChronoUnit.DAYS.between(flown.first(), flown.last()) * count / (count - 1);
  }

  private record Slot(
      @Nullable String site,
      @Nullable String aircraftType,
      @Nullable String aircraft,
      LocalDate month,
      boolean isCovered) {}

  private record Flown(Slot slot, long nanoHours, long sorties, int dayBits) {
    static Flown of(CoveredFlight flown) {
      FlightFact flight = flown.flight();
      return new Flown(
          new Slot(
              flight.site(),
              flight.aircraftType(),
              flight.aircraft(),
              flight.month(),
              flown.isCovered()),
          Hours.toNanos(flight.flightHours()),
          flight.sorties(),
          1 << (flight.departedAt().getDayOfMonth() - 1));
    }

    Flown plus(Flown other) {
      return new Flown(
          slot, nanoHours + other.nanoHours, sorties + other.sorties, dayBits | other.dayBits);
    }
  }
}
