package dev.rotable.studies.cost;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.models.cost.Component;
import dev.rotable.models.cost.Fleet;
import dev.rotable.models.cost.Input;
import dev.rotable.models.cost.MelCode;
import dev.rotable.models.cost.Rate;
import dev.rotable.models.cost.Rates;
import dev.rotable.models.cost.Route;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import dev.rotable.studies.StoredResults;
import dev.rotable.studies.internal.Only;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the analysis measured, read back from a store.
 *
 * @param samples what each type's inputs rest on
 */
record Recorded(Study study, Map<String, Sample> samples) {
  private static final String UNKNOWN_TYPE = "unknown";

  /** The hours flown, and the standard error of their cost as a share of it. */
  record Sample(double flightHours, double relativeError) {}

  /**
   * @param months the length of the window that the inputs were measured on; 0 for the whole
   *     history
   */
  static Recorded read(StoredResults store, int months) {
    try (Database database = Only.resultsWith("cost", store)) {
      List<String> notes = new ArrayList<>();
      database
          .rows(Sql.file("coverage/read_gaps.sql"))
          .forEach(row -> notes.add(row.text("finding")));
      for (Row row : database.rows(Sql.file("cost/read_missing.sql"))) {
        notes.add(row.text("advice"));
      }
      Map<Optional<String>, List<Component>> components = components(database, months);
      var fleets = new ArrayList<Fleet>();
      var samples = new HashMap<String, Sample>();
      for (Row row : database.rows(Sql.file("cost/read_fleets.sql"), months)) {
        Fleet fleet =
            fleet(row, components.getOrDefault(row.optionalText("aircraft_type"), List.of()));
        fleets.add(fleet);
        samples.put(
            fleet.aircraftType(),
            new Sample(row.number("covered_hours"), row.number("relative_error")));
        notes.add(basis(fleet, row));
      }
      if (components.isEmpty()) {
        throw new InvalidInputException(
            store.folder()
                + ": has nothing to cost. That takes MAFs with man_hours, and flight hours of the"
                + " same aircraft types and months.");
      }

      return new Recorded(new Study(fleets, rates(database, notes), notes), samples);
    }
  }

  private static Fleet fleet(Row row, List<Component> components) {
    return new Fleet(
        row.isTrue("is_shared")
            ? Fleet.UNASSIGNED
            : row.optionalText("aircraft_type").orElse(UNKNOWN_TYPE),
        row.optionalNumber("aircraft").orElse(0),
        row.number("annual_flight_hours"),
        row.number("annual_sorties"),
        Route.singleBase(),
        components);
  }

  private static String basis(Fleet fleet, Row row) {
    return String.format(
        Locale.ROOT,
        "%s: measured on %s and %s%s, %s to %s.",
        fleet.aircraftType(),
        counted(row.whole("jobs"), "job"),
        counted(Math.round(row.number("covered_hours")), "flight hour"),
        fleet.isUnassigned() ? " of all types" : "",
        YearMonth.from(row.date("first_month")),
        YearMonth.from(row.date("last_month")));
  }

  private static Map<Optional<String>, List<Component>> components(Database database, int months) {
    var inputs = new LinkedHashMap<Identity, Map<Input, Double>>();
    for (Row row : database.rows(Sql.file("cost/read_components.sql"), months)) {
      inputs
          .computeIfAbsent(Identity.of(row), unused -> new EnumMap<>(Input.class))
          .put(Input.valueOf(row.text("input").toUpperCase(Locale.ROOT)), row.number("value"));
    }
    var components = new HashMap<Optional<String>, List<Component>>();
    inputs.forEach(
        (identity, values) ->
            components
                .computeIfAbsent(identity.aircraftType(), unused -> new ArrayList<>())
                .add(identity.with(values)));
    return components;
  }

  private static Rates rates(Database database, List<String> notes) {
    Map<String, Rate> byKey =
        Arrays.stream(Rate.values()).collect(Collectors.toMap(Rate::key, rate -> rate));
    Rates rates = Rates.assumed();
    for (Row row : database.rows(Sql.file("cost/read_rates.sql"))) {
      Rate rate = byKey.get(row.text("name"));
      if (rate == null && row.isTrue("is_assumption")) {
        notes.add("The analysis assumed " + row.text("name") + " = " + row.number("value") + ".");
      } else if (rate != null && !row.isTrue("is_assumption")) {
        rates = rates.with(rate, row.number("value"));
      }
    }
    return rates;
  }

  private record Identity(
      Optional<String> aircraftType,
      String wuc,
      String partKey,
      String nomenclature,
      boolean isExpendable) {
    static Identity of(Row row) {
      return new Identity(
          row.optionalText("aircraft_type"),
          row.optionalText("wuc").orElse(""),
          row.optionalText("part_key").orElse(""),
          row.optionalText("nomenclature").orElse(""),
          row.isTrue("is_expendable"));
    }

    Component with(Map<Input, Double> inputs) {
      return new Component(
          wuc,
          partKey,
          nomenclature,
          inputs,
          Component.MaterialBasis.REMOVAL,
          isExpendable ? Component.Recovery.EXPENDABLE : Component.Recovery.REPAIRABLE,
          Component.SparesDemand.ALL_REMOVALS,
          MelCode.GO);
    }
  }
}
