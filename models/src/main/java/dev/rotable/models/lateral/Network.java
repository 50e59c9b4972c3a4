package dev.rotable.models.lateral;

import dev.rotable.models.Require;
import java.util.List;

/** What stays the same between alternatives: the parts, the bases, and the flying asked for. */
public record Network(
    List<Part> parts,
    List<Base> bases,
    Transit transit,
    List<Aircraft> aircraft,
    double horizonHours,
    double taxiHours) {
  public static final int MAX_BASES = 1_000;
  public static final int MAX_HORIZON_HOURS = 87_840;

  /** Bounds the memory of a replication, of which several are held at once. */
  private static final int MAX_CELLS = 2_000_000;

  private static final int MAX_BASE_DAYS = 200_000;

  public Network {
    parts = List.copyOf(parts);
    bases = List.copyOf(bases);
    aircraft = List.copyOf(aircraft);
    Require.positive("number of aircraft", aircraft.size());
    Require.nonNegative("taxi hours", taxiHours);
    Require.that(
        horizonHours > 0 && horizonHours <= MAX_HORIZON_HOURS,
        "horizon hours",
        horizonHours,
        "more than 0 and at most " + MAX_HORIZON_HOURS);
    int count = bases.size();
    atMost("number of bases", count, MAX_BASES);
    atMost("bases x parts", (long) count * parts.size(), MAX_CELLS);
    atMost("bases x days", count * (long) Math.ceil(horizonHours / 24), MAX_BASE_DAYS);
    atMost(
        "units on an aircraft",
        parts.stream().mapToLong(Part::quantityPerAircraft).sum(),
        MAX_CELLS);
    Require.that(transit.bases() == count, "bases in transit", transit.bases(), "" + count);
    for (Base base : bases) {
      int stocked = base.stock().size();
      Require.that(stocked == parts.size(), "parts at " + base.name(), stocked, "" + parts.size());
    }
    for (Aircraft each : aircraft) {
      each.sorties().forEach(sortie -> atMost("arrival base", sortie.arrivalBase(), count - 1));
    }
  }

  /** The last day may be a part of one. */
  int days() {
    return (int) Math.ceil(horizonHours / 24);
  }

  public int sortiesScheduled() {
    return aircraft.stream().mapToInt(each -> each.sorties().size()).sum();
  }

  double hoursOfDay(int day) {
    return Math.min(24, horizonHours - 24.0 * day);
  }

  private static void atMost(String name, long value, int most) {
    Require.that(value <= most, name, value, "at most " + most);
  }
}
