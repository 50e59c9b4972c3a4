package dev.rotable.studies.lateral;

import static java.util.stream.Collectors.joining;

import dev.rotable.schemas.InvalidInputException;
import dev.rotable.schemas.id.Niin;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import dev.rotable.sql.Sql;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the store knows of one aircraft type's parts. */
final class StoredRates {
  private final String aircraftType;
  private final Map<String, Rate> rates = new LinkedHashMap<>();
  private final Map<String, String> partKeys = new HashMap<>();
  private final Map<String, Map<String, Integer>> allowances = new HashMap<>();

  /** One part. The repair figures are empty if no shop has closed an induction of it. */
  record Rate(
      String partKey,
      String nomenclature,
      double demandsPerFlightHour,
      int quantityPerAircraft,
      OptionalDouble baseRepairProbability,
      OptionalDouble repairHours) {}

  private StoredRates(Database database, Optional<String> type) {
    aircraftType = type.orElse("aircraft of no stated type");
    for (Row row : database.rows(Sql.file("lateral/names.sql"))) {
      partKeys.put(Names.key(row.text("name")), row.text("part_key"));
    }
    for (Row row : database.rows(Sql.file("lateral/rates.sql"), type.orElse(null))) {
      String partKey = row.text("part_key");
      partKeys.put(Names.key(partKey), partKey);
      rates.put(
          partKey,
          new Rate(
              partKey,
              row.optionalText("nomenclature").orElse(""),
              row.number("demands_per_flight_hour"),
              (int) row.whole("quantity_per_aircraft"),
              row.optionalNumber("base_repair_probability"),
              row.optionalNumber("repair_hours")));
    }
    for (Row row : database.rows(Sql.file("lateral/allowances.sql"))) {
      allowances
          .computeIfAbsent(Names.key(row.optionalText("site").orElse("")), site -> new HashMap<>())
          .put(row.text("part_key"), (int) row.whole("allowance"));
    }
  }

  /** Without a type asked for, the store must have just one. */
  static StoredRates read(Database database, Optional<String> asked) {
    List<Optional<String>> types =
        database.rows(Sql.file("lateral/aircraft_types.sql")).stream()
            .map(row -> row.optionalText("aircraft_type"))
            .toList();
    List<Optional<String>> matching =
        types.stream()
            .filter(type -> asked.isEmpty() || asked.get().equalsIgnoreCase(type.orElse("")))
            .toList();
    if (types.isEmpty()) {
      throw new InvalidInputException(
          "The store has no part rates: they need flight hours, and MAFs with a part number.");
    }
    if (matching.size() != 1) {
      throw new InvalidInputException(
          "The store has part rates for %s. Name one of them with --aircraft-type."
              .formatted(types.stream().map(t -> '"' + t.orElse("") + '"').collect(joining(", "))));
    }
    return new StoredRates(database, matching.get(0));
  }

  String aircraftType() {
    return aircraftType;
  }

  List<Rate> all() {
    return List.copyOf(rates.values());
  }

  /** The key of the part with this key, part number, NIIN or NSN. */
  Optional<String> partKey(String name) {
    return Optional.ofNullable(partKeys.get(Names.key(name)))
        .or(() -> Niin.parse(name).map(partKeys::get));
  }

  Optional<Rate> rate(String partKey) {
    return Optional.ofNullable(rates.get(partKey));
  }

  /** A site's allowances by part key. */
  Optional<Map<String, Integer>> allowances(String site) {
    return Optional.ofNullable(allowances.get(Names.key(site)));
  }
}
