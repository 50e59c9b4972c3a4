package dev.rotable.studies.sustain;

import dev.rotable.analytics.avcal.Stocks;
import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.read.Refusals;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.avcal.AircraftType;
import dev.rotable.models.avcal.Category;
import dev.rotable.models.avcal.Indenture;
import dev.rotable.models.avcal.Link;
import dev.rotable.models.avcal.Parent;
import dev.rotable.models.avcal.Part;
import dev.rotable.models.avcal.Scenario;
import dev.rotable.schemas.InvalidInputException;
import dev.rotable.studies.internal.SustainKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Reads a ship from a table of items and a table of their indenture, laid out as figure 3 is. */
final class OwnTables {
  private static final Range SORTIES = Range.from(0, 1e9);

  private final Map<String, AircraftType> types = new LinkedHashMap<>();
  private final Map<String, Table.Row> partRows = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<String> placed = new HashSet<>();
  private final Set<String> aimdRemoved = new HashSet<>();

  private OwnTables() {}

  /** The column {@code sorties} is taken to be flown in {@code sortieDays}. */
  static Ship read(Path items, Path indenture, int sortieDays) {
    OwnTables tables = new OwnTables();
    Table itemTable = OwnTable.read(items);
    itemTable.require("item", "stock", "bcm_rate");
    itemTable.rows().forEach(row -> tables.addItem(row, sortieDays));
    if (tables.types.isEmpty() || tables.partRows.isEmpty()) {
      throw new InvalidInputException(
          items
              + ": needs an aircraft type (a row with sorties, or with aircraft and sortie_rate)"
              + " and a part (a row without).");
    }
    Table linkTable = OwnTable.read(indenture);
    linkTable.require("child", "parent", "removal_rate", "repairs_per_demand");
    linkTable.rows().forEach(tables::addLink);

    List<Part> parts = tables.partRows.values().stream().map(tables::part).toList();
    List<Scenario> scenarios = tables.scenarios(itemTable, parts);
    return Refusals.naming(
        indenture, () -> tables.ship(new Indenture(parts, tables.links), scenarios));
  }

  private void addItem(Table.Row row, int sortieDays) {
    String item = row.text("item");
    if (types.containsKey(item) || partRows.containsKey(item)) {
      throw row.invalid("item " + item + " is listed twice.");
    }
    boolean hasSorties = row.optionalNumber("sorties").isPresent();
    boolean hasRate = row.optionalNumber("sortie_rate").isPresent();
    OptionalInt aircraft = row.optionalInteger("aircraft");
    if (hasSorties && hasRate) {
      throw row.invalid("give sorties or sortie_rate, not both.");
    }
    if (!hasSorties && !hasRate && aircraft.isEmpty()) {
      partRows.put(item, row);
      return;
    }
    double count =
        hasSorties && aircraft.isEmpty() ? 0 : number(row, "aircraft", SustainKeys.AIRCRAFT);
    double sortiesPerDay =
        hasSorties
            ? number(row, "sorties", SORTIES) / sortieDays
            : number(row, "sortie_rate", SustainKeys.SORTIE_RATE) * count;
    types.put(item, new AircraftType(item, aircraft, sortiesPerDay));
  }

  private void addLink(Table.Row row) {
    String child = row.text("child");
    String parent = row.text("parent");
    if (!partRows.containsKey(child)) {
      throw row.invalid("child " + child + " is not a part of the items table.");
    }
    if (partRows.containsKey(parent)) {
      aimdRemoved.add(child);
    } else if (!types.containsKey(parent)) {
      throw row.invalid("parent " + parent + " is not in the items table.");
    }
    placed.add(child);
    Link link =
        new Link(
            child,
            types.containsKey(parent) ? Parent.aircraft(parent) : Parent.part(parent),
            number(row, "removal_rate", Range.NON_NEGATIVE),
            number(row, "repairs_per_demand", Range.PROBABILITY));
    links.add(
        row.optionalNumber("units_per_order").isEmpty()
            ? link
            : link.withUnitsPerOrder(number(row, "units_per_order", Range.atLeast(1))));
  }

  private Part part(Table.Row row) {
    String key = row.text("item");
    if (!placed.contains(key)) {
      throw row.invalid(
          "item " + key + " has no sorties and no parent, so it is neither aircraft nor part.");
    }
    double bcmRate = number(row, "bcm_rate", Range.PROBABILITY);
    boolean needsNoTime = bcmRate == 1 && row.optionalNumber("repair_days").isEmpty();
    Category category =
        bcmRate == 1 ? Category.AIRCRAFT_REMOVED_CONSUMABLE : Category.AIRCRAFT_REMOVED_REPAIRABLE;
    return new Part(
        key,
        aimdRemoved.contains(key) ? category.aimdRemoved() : category,
        bcmRate,
        needsNoTime ? 0 : number(row, "repair_days", Range.NON_NEGATIVE));
  }

  /** With fill rates the stock is a reconstructed one, and gives LO and HI. */
  private List<Scenario> scenarios(Table items, List<Part> parts) {
    Map<String, Long> levels = new HashMap<>();
    Stocks stocks = new Stocks();
    partRows.forEach(
        (key, row) -> {
          long level = new CheckedRow(row).integer("stock", Range.NON_NEGATIVE);
          if (!items.has("fill_rate")) {
            levels.put(key, level);
          } else if (number(row, "fill_rate", Range.PROBABILITY) < 1) {
            stocks.ranOut(key, level);
          } else {
            stocks.neverRanOut(key, level);
          }
          if (row.optionalNumber("allowance").isPresent()) {
            stocks.allow(key, new CheckedRow(row).integer("allowance", Range.NON_NEGATIVE));
          }
        });
    List<Scenario> scenarios = new ArrayList<>(stocks.scenarios(parts));
    if (!levels.isEmpty()) {
      scenarios.add(0, new Scenario("STOCK", levels));
    }
    return scenarios;
  }

  private Ship ship(Indenture indenture, List<Scenario> scenarios) {
    Map<String, Double> prices = new HashMap<>();
    Map<String, String> nomenclature = new HashMap<>();
    partRows.forEach(
        (key, row) -> {
          if (row.optionalNumber("unit_price").isPresent()) {
            prices.put(key, number(row, "unit_price", Range.NON_NEGATIVE));
          }
          row.optionalText("nomenclature").ifPresent(name -> nomenclature.put(key, name));
        });
    return new Ship(null, indenture, List.copyOf(types.values()), scenarios, prices, nomenclature);
  }

  private static double number(Table.Row row, String column, Range range) {
    return new CheckedRow(row).number(column, range);
  }
}
