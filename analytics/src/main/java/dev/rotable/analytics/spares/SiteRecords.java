package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.analytics.fleet.internal.Stretch;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Part;
import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.spares.Maintenance;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.SiteHistory;
import dev.rotable.models.spares.allowance.Usage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts the facts of all sites together. A site that the records leave unnamed is named "". */
final class SiteRecords {
  /** A catalog that has more than so many times a site's parts is not about that site. */
  private static final int LARGEST_CATALOG = 10;

  private final Map<String, Part> known = new HashMap<>();
  private final Map<String, Boolean> repairable = new HashMap<>();
  private final Map<String, Set<String>> types = new HashMap<>();
  private final Map<String, Map<String, SiteFact.Use>> uses = new TreeMap<>();
  private final Map<String, SiteFact.Use> usesAnywhere = new HashMap<>();
  private final Map<String, Map<String, Integer>> allowances = new HashMap<>();
  private final Map<String, Map<LocalDate, Long>> days = new HashMap<>();
  private final Map<String, Set<SiteFact.Tail>> tails = new HashMap<>();

  SiteRecords(List<SiteFact> facts) {
    for (SiteFact fact : facts) {
      String site = requireNonNullElse(fact.site(), "");
      if (fact instanceof SiteFact.Use use) {
        uses.computeIfAbsent(site, unused -> new HashMap<>())
            .merge(use.partKey(), use, SiteFact.Use::plus);
        usesAnywhere.merge(use.partKey(), use, SiteFact.Use::plus);
      } else if (fact instanceof SiteFact.Allowed line) {
        allowances
            .computeIfAbsent(site, unused -> new HashMap<>())
            .put(line.partKey(), line.allowance());
      } else if (fact instanceof SiteFact.Day day) {
        days.computeIfAbsent(site, unused -> new HashMap<>())
            .merge(day.day(), day.hours(), Long::sum);
      } else if (fact instanceof SiteFact.Known line) {
        known.put(line.part().partKey(), line.part());
      } else if (fact instanceof SiteFact.Tail tail) {
        if (tail.aircraft() != null) {
          tails
              .computeIfAbsent(site, unused -> new HashSet<>())
              .add(new SiteFact.Tail(site, tail.month(), tail.aircraft(), null, tail.hasFlown()));
        }
        if (tail.aircraftType() != null) {
          types.computeIfAbsent(site, unused -> new HashSet<>()).add(tail.aircraftType());
        }
      }
    }
  }

  /** The sites with a demand. */
  List<String> names() {
    return uses.entrySet().stream()
        .filter(site -> site.getValue().values().stream().anyMatch(SiteFact.Use::isDemanded))
        .map(Map.Entry::getKey)
        .toList();
  }

  Stockroom of(String site, @Nullable Double aircraft, Lookups lookups) {
    Map<String, Integer> allowed = allowance(site);
    Set<String> own = new HashSet<>(uses.getOrDefault(site, Map.of()).keySet());
    own.addAll(allowed.keySet());
    Set<String> flown = types.getOrDefault(site, Set.of());
    Set<String> offered = new HashSet<>();
    known.values().stream()
        .filter(part -> isFor(part, flown))
        .forEach(part -> offered.add(part.partKey()));
    if (offered.size() > (long) LARGEST_CATALOG * own.size()) {
      offered.clear();
    }
    Set<String> keys = new TreeSet<>(own);
    keys.addAll(offered);
    List<PartRecord> parts = new ArrayList<>();
    for (String key : keys) {
      Optional<Part> part = Optional.ofNullable(known.get(key));
      parts.add(
          new PartRecord(
              key,
              part.map(Part::nomenclature).orElse(""),
              part.map(Part::unitPrice)
                  .filter(price -> price > 0)
                  .or(() -> Optional.ofNullable(usesAnywhere.get(key)).map(SiteFact.Use::meanPrice))
                  .orElse(null),
              part.map(Part::smr)
                  .filter(smr -> repairable.computeIfAbsent(smr, SiteRecords::isRepairable))
                  .isPresent(),
              allowed.getOrDefault(key, 0),
              Usage.NONE,
              new PartRecord.Listing(
                  offered.contains(key),
                  part.map(Part::leadTimeDays).orElse(null),
                  part.map(Part::essentiality).orElse(null))));
    }
    return new Stockroom(
        site.isEmpty() ? null : site,
        daysOnRecord(site, SiteCoverage.in(lookups, site.isEmpty() ? null : site)),
        aircraft == null ? aircraftOnRecord(site) : aircraft,
        Math.max(1, flown.size()),
        parts,
        List.copyOf(new TreeSet<>(allowed.keySet())));
  }

  /** Whether the catalog offers the part, with a price, for one of these types or for any. */
  private static boolean isFor(Part part, Set<String> types) {
    return part.isCatalogued()
        && requireNonNullElse(part.unitPrice(), 0.0) > 0
        && (types.isEmpty()
            || part.installations().isEmpty()
            || part.installations().stream()
                .anyMatch(on -> on.aircraftType() == null || types.contains(on.aircraftType())));
  }

  private List<SiteHistory.Day> daysOnRecord(String site, SiteCoverage coverage) {
    Map<LocalDate, Long> hours = days.getOrDefault(site, Map.of());
    Set<LocalDate> active = new HashSet<>(hours.keySet());
    active.addAll(coverage.knownEdges());
    return ObservedDays.list(active, coverage::lacksDemands).stream()
        .map(
            day ->
                new SiteHistory.Day(
                    day,
                    hasFlights(coverage, day)
                        ? hours.getOrDefault(day, 0L) / SiteFact.Day.PER_HOUR
                        : null))
        .toList();
  }

  /** Whether the flights cover the day for some type, and lack it for none that is flown at all. */
  private static boolean hasFlights(SiteCoverage coverage, LocalDate day) {
    boolean isCovered = false;
    for (Stretch stretch : coverage.stretches()) {
      if (stretch.holds(day)) {
        isCovered |=
            stretch.status() == Stretch.Status.COVERED
                && stretch.basis() != Stretch.Basis.ONE_TOTAL;
        if (stretch.status() == Stretch.Status.NO_FLIGHTS
            && isFlown(coverage, stretch.aircraftType())) {
          return false;
        }
      }
    }
    return isCovered;
  }

  private static boolean isFlown(SiteCoverage coverage, @Nullable String type) {
    return coverage.stretches().stream()
        .anyMatch(
            it -> it.status() == Stretch.Status.COVERED && Objects.equals(it.aircraftType(), type));
  }

  /** Its own list, else one that names no site; or the only list, if no record names a site. */
  private Map<String, Integer> allowance(String site) {
    if (site.isEmpty() && uses.size() == 1 && allowances.size() == 1) {
      return allowances.values().iterator().next();
    }
    return allowances.getOrDefault(site, allowances.getOrDefault("", Map.of()));
  }

  /** The median month's count of aircraft that flew or, without flights, that had a MAF. */
  private @Nullable Double aircraftOnRecord(String site) {
    Set<SiteFact.Tail> named = tails.getOrDefault(site, Set.of());
    boolean anyFlew = named.stream().anyMatch(SiteFact.Tail::hasFlown);
    Map<LocalDate, Integer> byMonth = new HashMap<>();
    named.stream()
        .filter(tail -> tail.hasFlown() == anyFlew)
        .forEach(tail -> byMonth.merge(tail.month(), 1, Integer::sum));
    return byMonth.values().stream()
        .map(Integer::doubleValue)
        .sorted()
        .skip(byMonth.size() / 2)
        .findFirst()
        .orElse(null);
  }

  /** A code that cannot be read says nothing, and the part's inductions then decide. */
  private static boolean isRepairable(String smr) {
    try {
      return Maintenance.parse(smr).repair() != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
