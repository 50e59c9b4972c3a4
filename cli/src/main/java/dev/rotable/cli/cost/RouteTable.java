package dev.rotable.cli.cost;

import dev.rotable.cli.read.OwnTable;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.cost.Domain;
import dev.rotable.models.cost.MelCode;
import dev.rotable.models.cost.Route;
import dev.rotable.models.cost.Station;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The route data base as a table, one row for each station. */
final class RouteTable {
  private RouteTable() {}

  static Route read(Path file, Consumer<String> notes) {
    Table table = OwnTable.read(file);
    table.require("station", "flight_hours");
    Columns.noteUnused(
        file,
        table,
        List.of("station", "flight_hours", "extra_turnaround_days", "spares_station", "mel_code"),
        notes);
    var stations = new ArrayList<Station>();
    for (Table.Row row : table.rows()) {
      String code = row.text("station");
      stations.add(
          new Station(
              code,
              Columns.number(row, "flight_hours", Domain.AMOUNT),
              Columns.optionalNumber(row, "extra_turnaround_days", Domain.AMOUNT).orElse(0),
              row.optionalText("spares_station").orElse(code),
              Columns.choice(row, "mel_code", MelCode.GO)));
    }
    try {
      return new Route(stations);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }
}
