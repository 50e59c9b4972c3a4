package dev.rotable.models.spares.allowance;

import static java.util.Comparator.comparing;

import dev.rotable.models.spares.allowance.SiteHistory.Hole;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How waits for parts keep a site's aircraft down, and how much they did on record. */
final class Grounding {
  /** However often an aircraft flew without a part, only the catalog can say that none needs it. */
  private static final double LEAST_ESSENTIAL = 0.01;

  /** The site's share counts as this much of one wait in which a flight was sure to be seen. */
  private static final double SITE_WEIGHT = 0.3;

  /** A donor must have the part, so not every missing part can be moved. */
  private static final double MOST_CANNIBALIZED = 0.9;

  private final SiteHistory history;
  private final List<Hole> holes;
  private final Map<String, Double> catalogued = new HashMap<>();
  private final Map<String, Flights> flights = new TreeMap<>();
  private final double usualEssentiality;
  private final double cannibalization;

  Grounding(SiteHistory history, @Nullable Double assumedCannibalization) {
    this.history = history;
    holes =
        history.holes().stream()
            .sorted(
                comparing(Hole::at).thenComparing(Hole::partKey).thenComparingDouble(Hole::days))
            .toList();
    for (PartRecord part : history.site().parts()) {
      if (part.listing().essentiality() != null) {
        catalogued.put(part.partKey(), part.listing().essentiality());
      }
    }
    for (Hole hole : holes) {
      if (chanceOfFlight(hole) > 0 && !catalogued.containsKey(hole.partKey())) {
        flights.merge(
            hole.partKey(),
            new Flights(Objects.equals(hole.hasFlown(), true) ? 1 : 0, chanceOfFlight(hole)),
            Flights::plus);
      }
    }
    // Each part has one vote at most, and one more vote is for "essential".
    Flights site = new Flights(0, 1);
    for (Flights part : flights.values()) {
      double votes = Math.max(1, part.due);
      site = site.plus(new Flights(part.seen / votes, part.due / votes));
    }
    usualEssentiality = Math.max(LEAST_ESSENTIAL, 1 - site.seen / site.due);
    cannibalization = assumedCannibalization == null ? cannibalizedShare() : assumedCannibalization;
  }

  /** The catalog's, else the share of its waits in which the aircraft did not fly. */
  double essentiality(String partKey) {
    Double given = catalogued.get(partKey);
    Flights own = flights.get(partKey);
    if (given != null || own == null) {
      return given == null ? usualEssentiality : given;
    }
    return Math.max(
        LEAST_ESSENTIAL,
        1 - (own.seen + SITE_WEIGHT * (1 - usualEssentiality)) / (own.due + SITE_WEIGHT));
  }

  /** Of a part of which neither the catalog nor its own waits tell. */
  double usualEssentiality() {
    return usualEssentiality;
  }

  double cannibalization() {
    return cannibalization;
  }

  /**
   * Equation 2.11. The first missing part of a type always downs an aircraft, and each further one
   * does unless it is moved.
   *
   * @param missing the mean number of essential parts that aircraft wait for
   * @param inWork the mean number of aircraft that are being restored
   */
  double availability(double missing, double inWork) {
    int types = history.flying().aircraftTypes();
    double down =
        (1 - cannibalization) * missing - cannibalization * types * Math.expm1(-missing / types);
    return 1 / (1 + (down + inWork) / history.site().aircraft().orElse(1));
  }

  /** The share of the aircraft-days on record on which no wait for a part kept an aircraft down. */
  double recordedAvailability() {
    double[] middays =
        history.days().stream().mapToDouble(day -> day.date().toEpochDay() + 0.5).toArray();
    Map<String, double[]> downByAircraft = new TreeMap<>();
    double unnamed = 0;
    for (Hole hole : holes) {
      double start = PartLog.days(hole.at());
      int found = Arrays.binarySearch(middays, start);
      double[] down =
          hole.aircraft() == null
              ? null
              : downByAircraft.computeIfAbsent(
                  hole.aircraft(), unused -> new double[middays.length]);
      double grounds = chanceOfGrounding(hole);
      for (int day = found < 0 ? -found - 1 : found;
          day < middays.length && middays[day] < start + hole.days();
          day++) {
        if (down == null) {
          unnamed += grounds;
        } else {
          down[day] += (1 - down[day]) * grounds;
        }
      }
    }
    double aircraftDays = history.site().aircraft().orElse(1) * middays.length;
    double named = downByAircraft.values().stream().flatMapToDouble(Arrays::stream).sum();
    return Math.max(0, 1 - named / aircraftDays) / (1 + unnamed / aircraftDays);
  }

  private double cannibalizedShare() {
    double moved = holes.stream().filter(Hole::isCannibalization).count();
    double stayed =
        holes.stream()
            .filter(it -> !it.isCannibalization())
            .mapToDouble(this::chanceOfGrounding)
            .sum();
    return stayed == 0 ? 0 : Math.min(MOST_CANNIBALIZED, moved / (moved + stayed));
  }

  private double chanceOfGrounding(Hole hole) {
    if (Objects.equals(hole.hasFlown(), true)) {
      return 0;
    }
    double essential = essentiality(hole.partKey());
    return essential == 0 || catalogued.containsKey(hole.partKey())
        ? essential
        : essential / (essential + (1 - essential) * (1 - chanceOfFlight(hole)));
  }

  /** That a flight would be on record within the wait, if the aircraft did not need the part. */
  private double chanceOfFlight(Hole hole) {
    double days = hole.hasFlown() == null ? 0 : Math.max(0, hole.days() - 1);
    return 1 - Math.pow(1 - history.flying().daysFlownShare(), days);
  }

  /** Waits in which the aircraft flew, and how many would be if none needed the part. */
  private record Flights(double seen, double due) {
    Flights plus(Flights other) {
      return new Flights(seen + other.seen, due + other.due);
    }
  }
}
