package dev.rotable.analytics.fleet;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** The flights and MAFs that are to be compared, such as one type's at one site, day by day. */
final class DailyLog {
  /** A month's flying on one date is its total if it is this share of the median month or more. */
  private static final double LEAST_SHARE_OF_A_TOTAL = 0.25;

  /** Totals are monthly if more than this share of their months are followed by the next. */
  private static final double LEAST_SHARE_IN_A_ROW = 0.6;

  final LocalDate first;
  final long[] flights;
  final double[] hours;
  final long[] mafs;

  /** The months whose hours come as totals. They are spread evenly over the days. */
  final Set<LocalDate> totalledMonths;

  private final boolean hasFlights;
  private final boolean hasMafs;

  /** Every row has a flight or one of the MAFs that count. */
  DailyLog(List<Presence> rows, ToLongFunction<Presence.Day> countedMafs) {
    totalledMonths = totalledMonths(rows);
    TreeMap<LocalDate, Entry> days = new TreeMap<>();
    for (Presence row : rows) {
      LocalDate month = row.slot().month();
      for (Presence.Day day : row.days()) {
        long nanoHours = totalledMonths.contains(month) ? 0 : day.nanoHours();
        Entry entry = new Entry(day.flights(), nanoHours, countedMafs.applyAsLong(day));
        if (entry.flights + entry.mafs > 0) {
          days.merge(row.date(day), entry, Entry::plus);
        }
      }
      if (totalledMonths.contains(month) && row.hasFlights()) {
        Entry share = new Entry(1, row.nanoHours() / month.lengthOfMonth(), 0);
        month.datesUntil(month.plusMonths(1)).forEach(day -> days.merge(day, share, Entry::plus));
      }
    }
    first = days.firstKey();
    flights = new long[index(days.lastKey()) + 1];
    hours = new double[flights.length];
    mafs = new long[flights.length];
    days.forEach(
        (day, entry) -> {
          flights[index(day)] = entry.flights;
          hours[index(day)] = Hours.ofNanos(entry.nanoHours);
          mafs[index(day)] = entry.mafs;
        });
    hasFlights = Arrays.stream(flights).anyMatch(count -> count > 0);
    hasMafs = Arrays.stream(mafs).anyMatch(count -> count > 0);
  }

  int length() {
    return flights.length;
  }

  int index(LocalDate day) {
    return (int) DAYS.between(first, day);
  }

  LocalDate day(int index) {
    return first.plusDays(index);
  }

  boolean hasFlights() {
    return hasFlights;
  }

  boolean hasMafs() {
    return hasMafs;
  }

  /**
   * A month is totalled if no aircraft has two dates in it, unless that is only a day or two at the
   * edge of a daily log. Totals that come less often than monthly are left on their dates.
   */
  private static Set<LocalDate> totalledMonths(List<Presence> rows) {
    TreeMap<LocalDate, List<Presence>> months =
        rows.stream()
            .filter(Presence::hasFlights)
            .collect(groupingBy(row -> row.slot().month(), TreeMap::new, Collectors.toList()));
    long followed =
        months.keySet().stream().filter(m -> months.containsKey(m.plusMonths(1))).count();
    boolean isMonthly =
        months.size() == 1
            ? rows.stream().anyMatch(Presence::exceedsADay)
            : followed > LEAST_SHARE_IN_A_ROW * (months.size() - 1);
    if (months.isEmpty() || !isMonthly) {
      return Set.of();
    }
    Map<LocalDate, Long> nanoHours = new HashMap<>();
    months.forEach(
        (month, own) -> nanoHours.put(month, own.stream().mapToLong(row -> row.nanoHours()).sum()));
    long median = nanoHours.values().stream().sorted().toList().get(months.size() / 2);
    Set<LocalDate> singleDated =
        months.entrySet().stream()
            .filter(month -> hasOneDateEach(month.getValue()))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    if (2 * singleDated.size() <= months.size()) {
      singleDated.removeIf(
          month -> nanoHours.getOrDefault(month, 0L) < LEAST_SHARE_OF_A_TOTAL * median);
    }
    return Collections.unmodifiableSet(singleDated);
  }

  private static boolean hasOneDateEach(List<Presence> month) {
    Map<Optional<String>, Integer> dates = new HashMap<>();
    for (Presence row : month) {
      for (Presence.Day day : row.days()) {
        Optional<String> aircraft = Optional.ofNullable(row.slot().aircraft());
        if (day.flights() > 0
            && dates.computeIfAbsent(aircraft, a -> day.number()) != day.number()) {
          return false;
        }
      }
    }
    return true;
  }

  private record Entry(long flights, long nanoHours, long mafs) {
    Entry plus(Entry other) {
      return new Entry(flights + other.flights, nanoHours + other.nanoHours, mafs + other.mafs);
    }
  }
}
