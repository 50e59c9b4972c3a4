package dev.rotable.studies.lateral;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.lateral.Aircraft;
import dev.rotable.models.lateral.Base;
import dev.rotable.models.lateral.Network;
import dev.rotable.models.lateral.Transit;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A scenario's tables, checked against each other.
 *
 * @param notes what was assumed in reading them
 */
record Scenario(Network network, Names bases, Parts parts, List<String> notes) {
  static final Range HOURS = Range.from(0, 1_000_000);
  static final Range UNITS = Range.from(0, 1_000_000);

  static Scenario read(Section keys, Optional<StoredRates> rates) {
    List<String> notes = new ArrayList<>();
    Parts parts = Parts.read(keys, rates, notes);
    Path file = keys.path("bases");
    Table table = OwnTable.read(file);
    table.require("base", "can_repair");
    if (!keys.has("stock")) {
      table.require("stock");
    }
    Names names = Names.of(file, table, "base");
    if (names.size() > Network.MAX_BASES) {
      throw new InvalidInputException(
          "%s: has %s bases (must be at most %s)."
              .formatted(file, names.size(), Network.MAX_BASES));
    }
    List<Base> bases = bases(keys, table, names, parts);
    Transit transit = TransitTable.read(keys, table, names, notes);
    List<Aircraft> aircraft = Schedule.read(keys, names, notes);
    Network network =
        new Network(
            parts.all(),
            bases,
            transit,
            aircraft,
            keys.number("horizon_hours", Range.from(1, Network.MAX_HORIZON_HOURS)),
            keys.number("taxi_hours", HOURS, 0.25));
    return new Scenario(network, names, parts, List.copyOf(notes));
  }

  private static List<Base> bases(Section keys, Table table, Names names, Parts parts) {
    List<List<Integer>> stocks = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      stocks.add(
          new ArrayList<>(
              parts.stock(
                  row.optionalText("stock").orElse("none"),
                  row.text("base"),
                  problem -> row.invalid("stock " + problem + "."))));
    }
    if (keys.has("stock")) {
      Table lines = OwnTable.read(keys.path("stock"));
      lines.require("base", "part", "quantity");
      Map<List<Integer>, Long> seen = new HashMap<>();
      for (Table.Row row : lines.rows()) {
        int base = names.index(row, "base");
        int part = parts.names().index(row, "part");
        Long earlier = seen.put(List.of(base, part), row.line());
        if (earlier != null) {
          throw row.invalid("this base and part are also in row " + earlier + ".");
        }
        stocks.get(base).set(part, new CheckedRow(row).integer("quantity", UNITS));
      }
    }
    List<Base> bases = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      bases.add(new Base(row.text("base"), stocks.get(bases.size()), repairCapacity(row)));
    }
    return bases;
  }

  private static int repairCapacity(Table.Row row) {
    OptionalInt capacity = new CheckedRow(row).optionalInteger("repair_capacity", UNITS);
    boolean canRepair = row.optionalBool("can_repair").orElse(false);
    if (capacity.isPresent() && canRepair == (capacity.getAsInt() == 0)) {
      throw row.invalid("repair_capacity " + capacity.getAsInt() + " contradicts can_repair.");
    }
    return canRepair ? capacity.orElse(Base.UNLIMITED) : 0;
  }
}
