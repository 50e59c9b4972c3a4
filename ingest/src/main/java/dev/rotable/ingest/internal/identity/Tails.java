package dev.rotable.ingest.internal.identity;

import static java.util.Collections.disjoint;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.cleanse.internal.Spellings;
import dev.rotable.schemas.RecordKind;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;

/**
 * Finds the spellings of each aircraft, such as ZZ-TAA and ZZTAA, or 007 and 7. They are one
 * aircraft unless a single file shows them to be two.
 */
final class Tails {
  /** By spelling, and then by extract. */
  private final Map<String, Map<Long, Sighting>> sightings = new HashMap<>();

  /** What one extract says under one spelling. */
  private record Sighting(Set<String> types, Set<YearMonth> monthsFlown) {
    Sighting plus(Sighting other) {
      types.addAll(other.types);
      monthsFlown.addAll(other.monthsFlown);
      return this;
    }
  }

  void add(Glance row) {
    String aircraft = row.aircraft();
    if (aircraft != null) {
      Sighting seen =
          sightings
              .computeIfAbsent(aircraft, unused -> new HashMap<>())
              .computeIfAbsent(
                  row.extract(), unused -> new Sighting(new HashSet<>(2), new HashSet<>(2)));
      Optional.ofNullable(row.aircraftType()).ifPresent(seen.types::add);
      if (row.kind() == RecordKind.FLIGHT) {
        seen.monthsFlown.add(YearMonth.from(requireNonNull(row.time())));
      }
    }
  }

  void add(Tails other) {
    other.sightings.forEach(
        (aircraft, byExtract) -> {
          var own = sightings.computeIfAbsent(aircraft, unused -> new HashMap<>());
          byExtract.forEach((extract, seen) -> own.merge(extract, seen, Sighting::plus));
        });
  }

  /** Gives each spelling that another resembles. */
  void spellings(LongPredicate isMonthly, Consumer<Known.AircraftSpelling> out) {
    // An aircraft goes by its name in the hours, and else by the fullest.
    Comparator<String> best =
        Comparator.comparing((String name) -> !hasFlown(name))
            .thenComparing(name -> !name.contains("-"))
            .thenComparingInt(name -> -name.length())
            .thenComparing(Comparator.naturalOrder());
    for (List<String> alike :
        sightings.keySet().stream().collect(groupingBy(Spellings::unpadded)).values()) {
      List<List<String>> aircraft = new ArrayList<>();
      for (String name :
          alike.size() == 1 ? List.<String>of() : alike.stream().sorted(best).toList()) {
        List<String> own =
            aircraft.stream()
                .filter(known -> known.stream().noneMatch(other -> areTwo(name, other, isMonthly)))
                .min(Comparator.comparing(known -> !differOnlyInBreaks(name, known.get(0))))
                .orElse(null);
        if (own != null) {
          own.add(name);
          out.accept(new Known.AircraftSpelling(name, own.get(0), null));
        } else {
          if (!aircraft.isEmpty()) {
            out.accept(new Known.AircraftSpelling(name, name, aircraft.get(0).get(0)));
          }
          aircraft.add(new ArrayList<>(List.of(name)));
        }
      }
    }
  }

  /**
   * One file gives them different types, or each a total for the same month. T01 and T1 are also
   * two if a file of hours has both, or, where neither has hours, if any file does.
   */
  private boolean areTwo(String one, String other, LongPredicate isMonthly) {
    for (var entry : seen(one).entrySet()) {
      Sighting a = entry.getValue();
      Sighting b = seen(other).get(entry.getKey());
      if (b == null) {
        continue;
      }
      boolean haveOtherTypes =
          !a.types.isEmpty() && !b.types.isEmpty() && disjoint(plain(a.types), plain(b.types));
      boolean haveOwnTotals =
          isMonthly.test(entry.getKey()) && !disjoint(a.monthsFlown, b.monthsFlown);
      boolean isListOfFleet = !a.monthsFlown.isEmpty() || !(hasFlown(one) || hasFlown(other));
      if (haveOtherTypes || haveOwnTotals || (isListOfFleet && !differOnlyInBreaks(one, other))) {
        return true;
      }
    }
    return false;
  }

  private static boolean differOnlyInBreaks(String one, String other) {
    return Spellings.plain(one).equals(Spellings.plain(other));
  }

  private static List<String> plain(Set<String> types) {
    return types.stream().map(Spellings::plain).toList();
  }

  private boolean hasFlown(String name) {
    return seen(name).values().stream().anyMatch(seen -> !seen.monthsFlown.isEmpty());
  }

  private Map<Long, Sighting> seen(String name) {
    return requireNonNull(sightings.get(name));
  }
}
