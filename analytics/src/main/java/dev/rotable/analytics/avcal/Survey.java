package dev.rotable.analytics.avcal;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.avcal.Sighting.Activity;
import dev.rotable.analytics.avcal.Sighting.Slot;
import dev.rotable.analytics.avcal.Sighting.Source;
import dev.rotable.analytics.fleet.Authorized;
import dev.rotable.analytics.fleet.internal.SiteCoverage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each site's deployment and air wing. */
final class Survey {
  /** The one type of a site none of whose flights has a type. */
  private static final String UNKNOWN_TYPE = "unknown";

  private static final Comparator<Optional<String>> BY_NAME =
      Comparator.comparing(site -> site.orElse(""));

  private final Deployment deployment;
  private final Map<Optional<String>, List<Activity>> bySite = new HashMap<>();

  /** For each clue, the maintenance and supply records that every site has with it. */
  private final Map<Slot, Map<Optional<String>, Long>> workByClue = new HashMap<>();

  private Survey(List<Activity> sums, Deployment deployment) {
    this.deployment = deployment;
    for (Activity row : sums) {
      if (row.work() > 0) {
        add(site(row), row);
        for (Slot clue : clues(row.slot())) {
          workByClue
              .computeIfAbsent(clue, unused -> new TreeMap<>(BY_NAME))
              .merge(site(row), row.work(), Long::sum);
        }
      }
    }
    sums.stream().filter(row -> row.sorties() > 0).forEach(this::credit);
  }

  /** Gives one wing for each site that has maintenance or supply records in the deployment. */
  static void of(
      List<Sighting> sightings,
      Deployment deployment,
      Function<@Nullable String, SiteCoverage> coverage,
      Consumer<SiteFact.Wing> out) {
    Map<Slot, Activity> sums = new HashMap<>();
    List<Authorized> shared = new ArrayList<>();
    for (Sighting sighting : sightings) {
      if (sighting instanceof Activity row) {
        sums.merge(row.slot(), row, Activity::plus);
      } else if (sighting instanceof Sighting.Unsited unsited) {
        shared.add(unsited.line());
      }
    }
    LocalDateTime lastOnRecord =
        sums.values().stream()
            .map(Activity::latest)
            .max(Comparator.naturalOrder())
            .orElse(LocalDateTime.MIN);
    Survey survey =
        new Survey(
            sums.values().stream().filter(row -> row.slot().month() != null).toList(), deployment);
    survey.bySite.forEach(
        (name, rows) -> {
          String site = name.orElse(null);
          SiteCoverage own = coverage.apply(site);
          SiteFact.Calendar calendar = survey.calendar(own, rows, lastOnRecord);
          List<LocalDate> days = days(rows, calendar.firstDay(), calendar.lastDay());
          out.accept(
              new SiteFact.Wing(
                  site, calendar, flown(rows, type -> coveredDays(days, own, type)), shared));
        });
  }

  /**
   * Flights count for their own site. Where they name none, or no other record does, they are
   * shared among the sites in proportion to their work on the best clue that any has.
   */
  private void credit(Activity flights) {
    if (site(flights).isPresent() && bySite.keySet().stream().anyMatch(Optional::isPresent)) {
      if (bySite.containsKey(site(flights))) {
        add(site(flights), flights);
      }
      return;
    }
    Map<Optional<String>, Long> shares =
        clues(flights.slot()).stream()
            .map(workByClue::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Map.of());
    long sorties = flights.sorties();
    long weight = shares.values().stream().mapToLong(Long::longValue).sum();
    for (Map.Entry<Optional<String>, Long> share : shares.entrySet()) {
      long credited = Math.round((double) sorties * share.getValue() / weight);
      if (credited > 0) {
        add(share.getKey(), withSorties(flights, credited));
      }
      sorties -= credited;
      weight -= share.getValue();
    }
  }

  private SiteFact.Calendar calendar(
      SiteCoverage site, List<Activity> rows, LocalDateTime lastOnRecord) {
    Activity all = rows.stream().reduce(Activity::plus).orElseThrow();
    // A monthly total, or the end of a gap, reaches beyond the date of the record.
    TreeSet<LocalDate> ends = new TreeSet<>(List.of(all.firstDay(), all.lastDay()));
    List<YearMonth> months = ends.stream().map(YearMonth::from).toList();
    site.knownEdges().stream()
        .filter(day -> months.contains(YearMonth.from(day)))
        .forEach(ends::add);
    LocalDate first = requireNonNullElse(deployment.from(), ends.first());
    LocalDate last = requireNonNullElse(deployment.to(), ends.last());
    return new SiteFact.Calendar(
        site.site(), first, last, all.sorties() > 0, all.lastDay(), lastOnRecord);
  }

  /** The days of the months that have any record. */
  private static List<LocalDate> days(List<Activity> rows, LocalDate first, LocalDate last) {
    return rows.stream()
        .map(row -> YearMonth.from(row.firstDay()))
        .distinct()
        .flatMap(month -> month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)))
        .filter(day -> !day.isBefore(first) && !day.isAfter(last))
        .toList();
  }

  private static int coveredDays(List<LocalDate> days, SiteCoverage site, String type) {
    String named = type.equals(UNKNOWN_TYPE) ? null : type;
    long covered =
        days.stream()
            .filter(day -> !site.isInAGap(named, day) && !site.isBeyondItsRecords(day))
            .count();
    return (int) Math.max(1, covered);
  }

  private static List<SiteFact.Flown> flown(
      List<Activity> rows, ToIntFunction<String> coveredDays) {
    Map<String, List<Activity>> byType = new TreeMap<>();
    boolean typed = rows.stream().anyMatch(r -> r.sorties() > 0 && r.slot().aircraftType() != null);
    for (Activity row : rows) {
      String type = typed ? row.slot().aircraftType() : UNKNOWN_TYPE;
      if (type != null) {
        byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(row);
      }
    }
    List<SiteFact.Flown> types = new ArrayList<>();
    byType.forEach(
        (type, own) -> {
          long sorties = own.stream().mapToLong(Activity::sorties).sum();
          int flew = countAircraft(own.stream().filter(row -> row.sorties() > 0));
          int aircraft = flew > 0 ? flew : countAircraft(own.stream());
          if (sorties > 0) {
            types.add(
                new SiteFact.Flown(
                    type, aircraft > 0 ? aircraft : null, sorties, coveredDays.applyAsInt(type)));
          }
        });
    return types;
  }

  private static int countAircraft(Stream<Activity> rows) {
    return (int) rows.map(row -> row.slot().aircraft()).filter(Objects::nonNull).distinct().count();
  }

  /** What can tie a flight to a site's work, the best first. */
  private static List<Slot> clues(Slot slot) {
    List<Slot> clues = new ArrayList<>();
    if (slot.aircraft() != null) {
      clues.add(new Slot(Source.WORK, null, null, slot.aircraft(), slot.month()));
      clues.add(new Slot(Source.WORK, null, null, slot.aircraft(), null));
    }
    if (slot.aircraftType() != null) {
      clues.add(new Slot(Source.WORK, null, slot.aircraftType(), null, slot.month()));
      clues.add(new Slot(Source.WORK, null, slot.aircraftType(), null, null));
    }
    clues.add(new Slot(Source.WORK, null, null, null, null));
    return clues;
  }

  private void add(Optional<String> site, Activity row) {
    bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(row);
  }

  private static Optional<String> site(Activity row) {
    return Optional.ofNullable(row.slot().site());
  }

  private static Activity withSorties(Activity row, long sorties) {
    return new Activity(row.slot(), sorties, 0, row.firstDay(), row.lastDay(), row.latest());
  }
}
