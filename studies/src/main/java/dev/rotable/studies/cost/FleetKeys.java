package dev.rotable.studies.cost;

import static dev.rotable.studies.internal.RateKeys.range;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.models.cost.Component;
import dev.rotable.models.cost.Domain;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Hierarchy;
import dev.rotable.models.cost.Route;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The keys that describe a fleet, or how a proposal changes one. */
final class FleetKeys {
  private static final String HOURS = "flight_hours";
  private static final String HOURS_EACH = "flight_hours_per_aircraft";
  private static final String FLIGHT_LENGTH = "hours_per_flight";
  private static final List<String> KEYS =
      List.of(
          "aircraft_type",
          "aircraft",
          HOURS,
          HOURS_EACH,
          FLIGHT_LENGTH,
          "components",
          "route",
          "within",
          "material_basis",
          "spares_demand");

  private final Consumer<String> notes;

  FleetKeys(Consumer<String> notes) {
    this.notes = notes;
  }

  /**
   * The base fleets as the section changes them or adds to them. One fleet may be written in the
   * section itself, several under {@code fleets}.
   */
  List<Fleet> read(Section section, List<Fleet> base) {
    List<String> present = KEYS.stream().filter(section::has).toList();
    List<Section> entries = section.sections("fleets");
    if (!entries.isEmpty() && !present.isEmpty()) {
      throw section.invalid(present.get(0), "belongs in an entry of fleets");
    }
    var fleets = new LinkedHashMap<String, Fleet>();
    base.forEach(fleet -> fleets.put(upper(fleet.aircraftType()), fleet));
    var named = new HashSet<String>();
    for (Section entry : present.isEmpty() ? entries : List.of(section)) {
      String type = type(entry, flown(base), entries.size());
      if (!named.add(upper(type))) {
        throw entry.invalid("aircraft_type", "is " + type + " twice (each fleet needs its own)");
      }
      Fleet before = fleets.get(upper(type));
      if (before == null && !entry.has("components")) {
        String others = base.isEmpty() ? "" : ", which is none of " + types(base);
        throw entry.invalid("components", "is missing for aircraft type " + type + others);
      }
      fleets.put(upper(type), fleet(entry, before == null ? unflown(entry, type) : before));
    }
    List<Fleet> changed = List.copyOf(fleets.values());
    return changed.stream()
        .map(fleet -> fleet.isUnassigned() ? following(fleet, base, changed) : fleet)
        .toList();
  }

  /** The fleets that have flying of their own. */
  static List<Fleet> flown(List<Fleet> fleets) {
    return fleets.stream().filter(fleet -> !fleet.isUnassigned()).toList();
  }

  /** Work that has no type grows and shrinks with the flying of all types. */
  private static Fleet following(Fleet unassigned, List<Fleet> before, List<Fleet> after) {
    double hours = flown(before).stream().mapToDouble(Fleet::flightHours).sum();
    double growth =
        hours == 0 ? 1 : flown(after).stream().mapToDouble(Fleet::flightHours).sum() / hours;
    return new Fleet(
        unassigned.aircraftType(),
        unassigned.aircraft(),
        unassigned.flightHours() * growth,
        unassigned.flights() * growth,
        unassigned.route(),
        unassigned.components());
  }

  /** Whether the section brings component tables of its own, so that it needs no store. */
  static boolean namesComponents(Section section) {
    return section.has("components")
        || section.sections("fleets").stream().anyMatch(entry -> entry.has("components"));
  }

  static String types(List<Fleet> fleets) {
    return fleets.stream().map(Fleet::aircraftType).collect(Collectors.joining(", "));
  }

  private static String type(Section entry, List<Fleet> base, int entries) {
    if (entry.has("aircraft_type")) {
      return entry.text("aircraft_type");
    }
    if (base.size() > 1 || entries > 1) {
      throw entry.invalid("aircraft_type", "is missing, and there is more than one fleet");
    }
    return base.isEmpty() ? "fleet" : base.get(0).aircraftType();
  }

  private static Fleet unflown(Section entry, String type) {
    if (!entry.has(HOURS) && !entry.has(HOURS_EACH)) {
      throw entry.invalid(
          HOURS_EACH, "is missing (must be " + Domain.AMOUNT.rule() + "; or give " + HOURS + ")");
    }
    return new Fleet(type, 0, 0, 0, Route.singleBase(), List.of());
  }

  private Fleet fleet(Section entry, Fleet before) {
    double aircraft = entry.number("aircraft", range(Domain.AMOUNT), before.aircraft());
    double hours = flightHours(entry, aircraft, before);
    double flightsPerHour = before.flightHours() > 0 ? before.flights() / before.flightHours() : 0;
    if (entry.has(FLIGHT_LENGTH)) {
      flightsPerHour = 1 / entry.number(FLIGHT_LENGTH, Range.from(0.01, 1000));
    }
    Route route = entry.has("route") ? route(entry, hours) : before.route();
    return new Fleet(
        before.aircraftType(),
        aircraft,
        hours,
        hours * flightsPerHour,
        route,
        components(entry, before));
  }

  private static double flightHours(Section entry, double aircraft, Fleet before) {
    if (entry.has(HOURS) && entry.has(HOURS_EACH)) {
      throw entry.invalid(HOURS, "and " + HOURS_EACH + " are both given (keep one)");
    }
    if (entry.has(HOURS)) {
      return entry.number(HOURS, range(Domain.AMOUNT));
    }
    if (entry.has(HOURS_EACH)) {
      if (aircraft == 0) {
        entry.number("aircraft", range(Domain.POSITIVE));
      }
      return aircraft * entry.number(HOURS_EACH, Range.from(0, 8784));
    }
    if (aircraft == before.aircraft()) {
      return before.flightHours();
    }
    if (before.aircraft() == 0) {
      throw entry.invalid(
          "aircraft",
          "needs " + HOURS_EACH + " too, as the baseline's number of aircraft is not known");
    }
    return before.flightHours() * aircraft / before.aircraft();
  }

  private Route route(Section entry, double fleetHours) {
    Path file = entry.path("route");
    Route route = RouteTable.read(file, notes);
    if (Math.abs(route.flightHours() - fleetHours) > 0.01 * fleetHours) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "%s: the stations have %,.0f flight hours and the fleet %,.0f, so they are used as"
                  + " shares.",
              file,
              route.flightHours(),
              fleetHours));
    }
    return route;
  }

  private List<Component> components(Section entry, Fleet before) {
    List<Component> components =
        entry.has("components")
            ? ComponentTable.read(
                entry.path("components"),
                before.aircraftType(),
                choices(entry, Component.of("", "")),
                notes)
            : before.components().stream().map(component -> choices(entry, component)).toList();
    if (!entry.has("within")) {
      return components;
    }
    String assembly = upper(entry.text("within"));
    List<Component> within =
        components.stream().filter(each -> Hierarchy.isWithin(each.asn(), assembly)).toList();
    if (within.isEmpty()) {
      throw entry.invalid("within", "is " + assembly + ", which holds no component");
    }
    return within;
  }

  /** The component with the material basis and spares demand that the section gives. */
  static Component choices(Section section, Component component) {
    return component
        .with(section.choice("material_basis", component.materialBasis()))
        .with(section.choice("spares_demand", component.sparesDemand()));
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
