package dev.rotable.analytics.fleet;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.analytics.fleet.internal.CoverageFact;
import dev.rotable.analytics.fleet.internal.CoverageFact.DailyMonth;
import dev.rotable.analytics.fleet.internal.CoverageFact.Days;
import dev.rotable.analytics.fleet.internal.CoverageFact.MonthHours;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.fleet.internal.Stretch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out every type's coverage, and from it the facts that the other steps look up. */
final class CoverageSurvey {
  private static final Comparator<@Nullable String> BY_NAME = nullsFirst(naturalOrder());
  private static final Comparator<Place> IN_ORDER =
      comparing(Place::month)
          .thenComparing(Place::site, BY_NAME)
          .thenComparing(Place::aircraftType, BY_NAME);

  private final Consumer<CoverageFact> out;
  private final Map<Optional<String>, Map<Place, long[]>> dailyHours = new HashMap<>();

  /** The days on which any type is covered: at a site, and under no name anywhere. */
  private final Map<Place, Integer> anyTypeDays = new HashMap<>();

  private record Place(@Nullable String site, @Nullable String aircraftType, LocalDate month) {}

  private CoverageSurvey(Consumer<CoverageFact> out) {
    this.out = out;
  }

  static void of(
      Map<Optional<String>, List<Presence>> byType,
      CoverageSettings settings,
      Consumer<CoverageFact> out) {
    new CoverageSurvey(out).survey(byType, settings);
  }

  private void survey(Map<Optional<String>, List<Presence>> byType, CoverageSettings settings) {
    List<Presence> all = byType.values().stream().flatMap(List::stream).toList();
    if (all.stream().noneMatch(Presence::hasFlights)) {
      return;
    }
    TypeCoverage everything = new TypeCoverage(null, all, settings);
    List<Stretch> stretches = new ArrayList<>();
    List<Presence> untyped = new ArrayList<>();
    byType.forEach(
        (type, rows) -> {
          TypeCoverage coverage = new TypeCoverage(type.orElse(null), rows, settings);
          coverage.shareGapsOf(everything);
          stretches.addAll(coverage.stretches());
          Map<Place, MonthHours> months = new TreeMap<>(IN_ORDER);
          for (Presence row : rows) {
            if (type.isEmpty() && (row.days().isEmpty() || !coverage.hasFlights())) {
              untyped.add(row);
            } else {
              add(type.orElse(null), row, coverage, months);
            }
          }
          out.accept(new CoverageFact.TypeHours(type.orElse(null), List.copyOf(months.values())));
        });
    untyped.forEach(row -> out.accept(days(row, borrowedDays(row))));
    dailyHours.forEach(
        (aircraft, months) ->
            out.accept(new CoverageFact.DailyHours(aircraft.orElse(null), listed(months))));
    stretches.stream()
        .sorted(comparing(Stretch::aircraftType, BY_NAME).thenComparing(Stretch::firstDay))
        .collect(groupingBy(stretch -> Optional.ofNullable(stretch.site())))
        .forEach((site, own) -> out.accept(SiteCoverage.of(site.orElse(null), own)));
  }

  private void add(
      @Nullable String type, Presence row, TypeCoverage coverage, Map<Place, MonthHours> months) {
    Presence.Slot slot = row.slot();
    Days days = days(row, coverage.coveredDays(row));
    out.accept(days);
    anyTypeDays.merge(new Place(slot.site(), null, slot.month()), days.bits(), (a, b) -> a | b);
    anyTypeDays.merge(new Place(null, null, slot.month()), days.bits(), (a, b) -> a | b);
    if (!row.hasFlights()) {
      return;
    }
    Place place = new Place(slot.site(), type, slot.month());
    long[] hours = coveredHours(row, days, coverage.isTotalled(row));
    MonthHours before = months.getOrDefault(place, new MonthHours(null, null, slot.month(), 0, 0));
    months.put(
        place,
        new MonthHours(
            slot.site(),
            type,
            slot.month(),
            before.nanoHours() + row.nanoHours(),
            before.coveredNanoHours() + Arrays.stream(hours).sum()));
    addDaily(Optional.empty(), place, hours);
    if (slot.aircraft() != null) {
      addDaily(Optional.of(slot.aircraft()), place, hours);
    }
  }

  private static long[] coveredHours(Presence row, Days days, boolean isTotalled) {
    long[] hours = new long[row.slot().month().lengthOfMonth()];
    if (isTotalled) {
      long total = row.nanoHours();
      Arrays.fill(hours, total / hours.length);
      hours[0] += total % hours.length;
    } else {
      row.days().forEach(day -> hours[day.number() - 1] = day.nanoHours());
    }
    Arrays.setAll(hours, day -> days.holds(day + 1) ? hours[day] : 0);
    return hours;
  }

  private void addDaily(Optional<String> aircraft, Place place, long[] hours) {
    long[] sums =
        dailyHours
            .computeIfAbsent(aircraft, unused -> new TreeMap<>(IN_ORDER))
            .computeIfAbsent(place, unused -> new long[hours.length]);
    Arrays.setAll(sums, day -> sums[day] + hours[day]);
  }

  /** A record with no type counts, in the costs of all types, on the days that any type does. */
  private int borrowedDays(Presence row) {
    LocalDate month = row.slot().month();
    return anyTypeDays.getOrDefault(
        new Place(row.slot().site(), null, month),
        anyTypeDays.getOrDefault(new Place(null, null, month), 0));
  }

  private static Days days(Presence row, int bits) {
    Presence.Slot slot = row.slot();
    return new Days(slot.site(), slot.aircraft(), slot.aircraftType(), slot.month(), bits);
  }

  private static List<DailyMonth> listed(Map<Place, long[]> months) {
    List<DailyMonth> listed = new ArrayList<>();
    months.forEach(
        (place, hours) ->
            listed.add(
                new DailyMonth(
                    place.site,
                    place.aircraftType,
                    place.month,
                    Arrays.stream(hours).boxed().toList())));
    return listed;
  }
}
