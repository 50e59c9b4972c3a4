package dev.rotable.studies.internal;

import dev.rotable.analytics.avcal.Plan;
import dev.rotable.analytics.avcal.Tempo;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.avcal.CodLift;
import dev.rotable.models.avcal.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that the settings' {@code avcal} section and a scenario file have in common. */
public final class SustainKeys {
  public static final Range DAYS = Range.from(1, Operation.MAX_DAYS);
  public static final Range TOLERATED = Range.from(0, 50);
  public static final Range REPLICATIONS = Range.from(0, 100_000);
  public static final Range SORTIE_RATE = Range.from(0, 100);
  public static final Range AIRCRAFT = Range.from(0, 100_000);
  public static final int MOST_TIMES = 12;

  private SustainKeys() {}

  public static Plan plan(Section section, Plan defaults) {
    Section cod = section.section("cod");
    CodLift lift = defaults.cod();
    return new Plan(
        days(section, "horizon_days", defaults.horizonDays()),
        section.integer("tolerated", TOLERATED, defaults.tolerated()),
        new CodLift(
            cod.number("part_cubic_feet", Range.NON_NEGATIVE, lift.partCubicFeet()),
            cod.number("other_cubic_feet_per_day", Range.NON_NEGATIVE, lift.otherCubicFeetPerDay()),
            cod.number("capacity_cubic_feet", Range.POSITIVE, lift.capacityCubicFeet())),
        section.integer("replications", REPLICATIONS, defaults.replications()),
        section.integer("seed", Range.NON_NEGATIVE, defaults.seed()));
  }

  public static Tempo tempo(Section section) {
    Section types = section.section("aircraft_types");
    List<Tempo.OfType> own = new ArrayList<>();
    for (String name : types.keys()) {
      if (own.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
        throw types.invalid(name, "is given twice");
      }
      Section type = types.section(name);
      Integer aircraft = type.has("aircraft") ? type.integer("aircraft", AIRCRAFT) : null;
      own.add(new Tempo.OfType(name, aircraft, sortieRate(type)));
    }
    return new Tempo(sortieRate(section), own);
  }

  /** Ascending, without repeats. */
  public static List<Integer> days(Section section, String key, List<Integer> fallback) {
    if (!section.has(key)) {
      return fallback;
    }
    List<Integer> days = section.integers(key, DAYS).stream().distinct().sorted().toList();
    if (days.isEmpty() || days.size() > MOST_TIMES) {
      throw section.invalid(
          key, "has " + days.size() + " values (must have from 1 to " + MOST_TIMES + ")");
    }
    return days;
  }

  private static @Nullable Double sortieRate(Section section) {
    return section.has("sortie_rate") ? section.number("sortie_rate", SORTIE_RATE) : null;
  }
}
