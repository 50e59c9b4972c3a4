package dev.rotable.studies.lateral;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.lateral.Aircraft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the aircraft and their sorties. */
final class Schedule {
  private Schedule() {}

  /** Each aircraft flies in the order of the column {@code sortie}, else of the rows. */
  static List<Aircraft> read(Section keys, Names bases, List<String> notes) {
    Path file = keys.path("aircraft");
    Table fleet = OwnTable.read(file);
    fleet.require("aircraft", "first_takeoff_hour");
    Names names = Names.of(file, fleet, "aircraft");
    Table sorties = OwnTable.read(keys.path("sorties"));
    sorties.require("aircraft", "arrival_base", "flight_hours", "ground_hours");
    if (sorties.rows().isEmpty()) {
      throw keys.invalid("sorties", "names a table with no rows");
    }

    List<TreeMap<Double, Table.Row>> legs =
        Stream.generate(TreeMap<Double, Table.Row>::new).limit(names.size()).toList();
    for (Table.Row row : sorties.rows()) {
      double order = sorties.has("sortie") ? row.number("sortie") : (double) row.line();
      Table.Row earlier = legs.get(names.index(row, "aircraft")).put(order, row);
      if (earlier != null) {
        throw row.invalid("this aircraft and sortie are also in row " + earlier.line() + ".");
      }
    }
    List<Aircraft> aircraft = new ArrayList<>();
    for (Table.Row row : fleet.rows()) {
      aircraft.add(
          new Aircraft(
              row.text("aircraft"),
              new CheckedRow(row).number("first_takeoff_hour", Scenario.HOURS),
              legs.get(aircraft.size()).values().stream().map(r -> sortie(r, bases)).toList()));
    }
    long idle = legs.stream().filter(Map::isEmpty).count();
    if (idle > 0) {
      notes.add("Aircraft with no sortie, which count as mission capable: " + idle + ".");
    }
    return aircraft;
  }

  private static Aircraft.Sortie sortie(Table.Row row, Names bases) {
    CheckedRow cells = new CheckedRow(row);
    return new Aircraft.Sortie(
        bases.index(row, "arrival_base"),
        cells.number("flight_hours", Range.from(0, 1_000)),
        cells.number("ground_hours", Scenario.HOURS));
  }
}
