package dev.rotable.analytics.fleet;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Decides which site's flying each of one type's records is to be compared with. */
final class SitePairing {
  /** With more of the hours or the MAFs at no known site, no site's log is complete. */
  private static final double MOST_UNSITED = 0.05;

  /** Aircraft that fly more than this away from their month's main site belong to no one site. */
  private static final double MOST_AWAY = 0.25;

  /** A site's aircraft have their MAFs under another name if they have this share of their due. */
  private static final double LEAST_SHARE_OF_DUE = 0.5;

  private final List<Presence> rows;
  private final ToLongFunction<Presence> mafs;
  private final Set<String> flyingSites = new HashSet<>();
  private final Map<Tour, Map<String, Long>> hoursBySite = new HashMap<>();

  /** An aircraft in a month, or in any if that is null. */
  private record Tour(@Nullable String aircraft, @Nullable LocalDate month) {
    static Tour of(Presence row) {
      return new Tour(row.slot().aircraft(), row.slot().month());
    }
  }

  SitePairing(List<Presence> rows, ToLongFunction<Presence.Day> countedMafs) {
    this.rows = rows;
    mafs = row -> row.sum(countedMafs);
    for (Presence row : rows) {
      String site = row.slot().site();
      if (site != null && row.hasFlights()) {
        flyingSites.add(site);
        if (row.slot().aircraft() != null) {
          for (Tour tour : List.of(Tour.of(row), new Tour(row.slot().aircraft(), null))) {
            hoursBySite
                .computeIfAbsent(tour, unused -> new TreeMap<>())
                .merge(site, row.nanoHours(), Long::sum);
          }
        }
      }
    }
  }

  /** The site that it names if that has flights, else where its aircraft flew, else as it names. */
  Optional<String> siteOf(Presence row) {
    String site = row.slot().site();
    return site != null && flyingSites.contains(site)
        ? Optional.of(site)
        : mainSite(Tour.of(row))
            .or(() -> mainSite(new Tour(row.slot().aircraft(), null)))
            .or(() -> Optional.ofNullable(site));
  }

  /** Whether the records cannot be paired by site, so that the type must be taken as a whole. */
  boolean fails() {
    return sum(mafs, row -> flyingSites.contains(row.slot().site())) == 0
        || share(mafs, row -> siteOf(row).isEmpty()) > MOST_UNSITED
        || share(Presence::nanoHours, row -> siteOf(row).isEmpty()) > MOST_UNSITED
        || share(Presence::nanoHours, this::isAway) > MOST_AWAY
        || hasSiteWhoseMafsAreElsewhere();
  }

  private boolean isAway(Presence row) {
    return mainSite(Tour.of(row))
        .filter(main -> !siteOf(row).equals(Optional.of(main)))
        .isPresent();
  }

  private boolean hasSiteWhoseMafsAreElsewhere() {
    Map<Tour, Long> mafsByTour = new HashMap<>();
    Set<String> reporting = new HashSet<>();
    for (Presence row : rows) {
      if (mafs.applyAsLong(row) > 0) {
        mafsByTour.merge(Tour.of(row), mafs.applyAsLong(row), Long::sum);
        siteOf(row).ifPresent(reporting::add);
      }
    }
    long reportedHours = sum(Presence::nanoHours, row -> reporting.contains(row.slot().site()));
    double mafsPerNanoHour = (double) sum(mafs, row -> true) / Math.max(1, reportedHours);
    Map<String, Double> surplus = new HashMap<>();
    hoursBySite.entrySet().stream()
        .filter(tour -> tour.getKey().month != null)
        .forEach(
            tour -> {
              long hours = tour.getValue().values().stream().mapToLong(Long::longValue).sum();
              double due = LEAST_SHARE_OF_DUE * mafsPerNanoHour * hours;
              long written = mafsByTour.getOrDefault(tour.getKey(), 0L);
              tour.getValue()
                  .forEach(
                      (site, own) ->
                          surplus.merge(
                              site, (written - due) * own / Math.max(1, hours), Double::sum));
            });
    // A site too small to be due a MAF says nothing either way.
    return surplus.entrySet().stream()
        .anyMatch(site -> !reporting.contains(site.getKey()) && site.getValue() > 1);
  }

  private Optional<String> mainSite(Tour tour) {
    Map<String, Long> sites = requireNonNullElse(hoursBySite.get(tour), Map.of());
    return sites.isEmpty()
        ? Optional.empty()
        : Optional.of(Collections.max(sites.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private double share(ToLongFunction<Presence> amount, Predicate<Presence> test) {
    return (double) sum(amount, test) / Math.max(1, sum(amount, row -> true));
  }

  private long sum(ToLongFunction<Presence> amount, Predicate<Presence> test) {
    return rows.stream().filter(test).mapToLong(amount).sum();
  }
}
