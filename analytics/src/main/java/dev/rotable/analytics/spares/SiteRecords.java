package dev.rotable.analytics.spares;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.fleet.internal.SiteCoverage;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.flow.Lookups;
import dev.rotable.ingest.match.Part;
import dev.rotable.models.internal.ObservedDays;
import dev.rotable.models.spares.Maintenance;
import dev.rotable.models.spares.allowance.PartRecord;
import dev.rotable.models.spares.allowance.Usage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts the facts of all sites together. A site that the records leave unnamed is named "". */
final class SiteRecords {
  private final Map<String, Map<String, SiteFact.Use>> uses = new TreeMap<>();
  private final Map<String, SiteFact.Use> usesAnywhere = new HashMap<>();
  private final Map<String, Map<String, Integer>> allowances = new HashMap<>();
  private final Map<String, Set<LocalDate>> days = new HashMap<>();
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
        days.computeIfAbsent(site, unused -> new HashSet<>()).add(day.day());
      } else if (fact instanceof SiteFact.Tail tail) {
        tails.computeIfAbsent(site, unused -> new HashSet<>()).add(tail);
      }
    }
  }

  /** The sites with a demand. */
  List<String> names() {
    return uses.entrySet().stream()
        .filter(
            site ->
                site.getValue().values().stream()
                    .anyMatch(use -> use.usage().demands() + use.unratedDemands() > 0))
        .map(Map.Entry::getKey)
        .toList();
  }

  Stockroom of(String site, @Nullable Double aircraft, Lookups lookups) {
    Map<String, SiteFact.Use> used = uses.getOrDefault(site, Map.of());
    Map<String, Integer> allowed = allowance(site);
    Set<String> keys = new TreeSet<>(used.keySet());
    keys.addAll(allowed.keySet());
    List<PartRecord> parts = new ArrayList<>();
    for (String key : keys) {
      Optional<Part> part = lookups.find(Part.class, Key.of(key));
      parts.add(
          new PartRecord(
              key,
              part.map(Part::nomenclature).orElse(""),
              part.map(Part::unitPrice)
                  .filter(price -> price > 0)
                  .or(() -> Optional.ofNullable(usesAnywhere.get(key)).map(SiteFact.Use::meanPrice))
                  .orElse(null),
              part.map(Part::smr).filter(SiteRecords::isRepairable).isPresent(),
              allowed.getOrDefault(key, 0),
              Optional.ofNullable(used.get(key)).map(SiteFact.Use::usage).orElse(Usage.NONE)));
    }
    SiteCoverage coverage = SiteCoverage.in(lookups, site.isEmpty() ? null : site);
    Set<LocalDate> active = new HashSet<>(days.getOrDefault(site, Set.of()));
    active.addAll(coverage.knownEdges());
    return new Stockroom(
        site,
        ObservedDays.count(active, coverage::lacksDemands),
        aircraft == null ? aircraftOnRecord(site) : aircraft,
        !allowed.isEmpty(),
        parts,
        parts.stream()
            .map(
                part ->
                    Optional.ofNullable(used.get(part.partKey()))
                        .map(SiteFact.Use::unratedDemands)
                        .orElse(0L))
            .toList());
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
