package dev.rotable.studies.lateral;

import static dev.rotable.cli.output.Words.counted;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.lateral.Part;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.lateral.StoredRates.Rate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Settles each part's rates: the store's if it has them, else the table's, else the scenario's. */
final class PartReader {
  private static final String DEMANDS = "demands_per_flight_hour";
  private static final String BASE_REPAIR = "base_repair_probability";
  private static final String REPAIR_HOURS = "repair_hours";

  private final Optional<StoredRates> store;
  private final OptionalDouble depotRepairHours;
  private final double condemnation;
  private final double breakage;

  PartReader(Section keys, Optional<StoredRates> store) {
    this.store = store;
    Section depot = keys.section("depot");
    depotRepairHours = depot.optionalNumber(REPAIR_HOURS, Scenario.HOURS);
    condemnation = depot.number("condemnation_probability", Range.PROBABILITY, 0);
    breakage = keys.section("cannibalization").number("breakage_probability", Range.PROBABILITY, 0);
  }

  /** The store's parts that were both removed and seen through a shop. */
  List<Part> repairables(List<String> notes) {
    StoredRates rates = store.orElseThrow();
    List<Rate> removed = rates.all().stream().filter(r -> r.demandsPerFlightHour() > 0).toList();
    List<Part> parts = new ArrayList<>();
    for (Rate rate : removed) {
      if (rate.repairHours().isPresent() && rate.baseRepairProbability().isPresent()) {
        double hours = rate.repairHours().getAsDouble();
        parts.add(
            new Part(
                rate.partKey(),
                rate.nomenclature(),
                rate.demandsPerFlightHour(),
                rate.quantityPerAircraft(),
                rate.baseRepairProbability().getAsDouble(),
                hours,
                depotRepairHours.orElse(hours),
                condemnation,
                breakage));
      }
    }
    if (parts.isEmpty()) {
      throw new InvalidInputException(
          "The store has no part of %s with both a removal and a closed induction. List the parts in a table."
              .formatted(rates.aircraftType()));
    }
    notes.add(
        "The parts are the store's repairables of %s. Removed parts left out for having no shop record: %s."
            .formatted(rates.aircraftType(), removed.size() - parts.size()));
    return parts;
  }

  List<Part> listed(Table table, List<String> notes) {
    if (store.isEmpty()) {
      table.require(DEMANDS, BASE_REPAIR, REPAIR_HOURS);
    }
    List<Part> parts = new ArrayList<>();
    Map<String, Long> found = new HashMap<>();
    for (Table.Row row : table.rows()) {
      Optional<Rate> rate = partKey(row).flatMap(key -> store.orElseThrow().rate(key));
      Long earlier = rate.isEmpty() ? null : found.put(rate.get().partKey(), row.line());
      if (earlier != null) {
        throw row.invalid(
            "this is the store's part %s, as is row %s, so its rate would count twice."
                .formatted(rate.orElseThrow().partKey(), earlier));
      }
      parts.add(part(row, rate));
    }
    store.ifPresent(
        rates ->
            notes.add(
                "The store's records of %s give the rates of %s of %s; any others keep the table's."
                    .formatted(rates.aircraftType(), found.size(), counted(parts.size(), "part"))));
    return parts;
  }

  Optional<String> partKey(Table.Row row) {
    return store.flatMap(
        rates ->
            Stream.of("part_key", "nsn", "niin", "part_number", "part")
                .flatMap(column -> row.optionalText(column).stream())
                .flatMap(name -> rates.partKey(name).stream())
                .findFirst());
  }

  private Part part(Table.Row row, Optional<Rate> rate) {
    CheckedRow cells = new CheckedRow(row);
    double hours = either(rate.map(Rate::repairHours), cells, REPAIR_HOURS, Scenario.HOURS);
    return new Part(
        row.text("part"),
        row.optionalText("nomenclature").or(() -> rate.map(Rate::nomenclature)).orElse(""),
        either(
            rate.map(known -> OptionalDouble.of(known.demandsPerFlightHour())),
            cells,
            DEMANDS,
            Range.from(0, 10)),
        cells
            .optionalInteger("quantity_per_aircraft", Range.from(1, 1_000))
            .orElse(rate.map(Rate::quantityPerAircraft).orElse(1)),
        either(rate.map(Rate::baseRepairProbability), cells, BASE_REPAIR, Range.PROBABILITY),
        hours,
        cells
            .optionalNumber("depot_repair_hours", Scenario.HOURS)
            .orElse(depotRepairHours.orElse(hours)),
        cells.optionalNumber("condemnation_probability", Range.PROBABILITY).orElse(condemnation),
        cells.optionalNumber("breakage_probability", Range.PROBABILITY).orElse(breakage));
  }

  private double either(
      Optional<OptionalDouble> stored, CheckedRow cells, String column, Range range) {
    OptionalDouble written = cells.optionalNumber(column, range);
    OptionalDouble value = stored.filter(OptionalDouble::isPresent).orElse(written);
    String elsewhere = store.isEmpty() ? "." : ", and the store has none for this part.";
    return value.orElseThrow(() -> cells.row().invalid(column + " is missing" + elsewhere));
  }
}
