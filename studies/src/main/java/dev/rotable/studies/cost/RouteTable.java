package dev.rotable.studies.cost;

import static dev.rotable.studies.internal.RateKeys.range;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.read.Refusals;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.cost.Domain;
import dev.rotable.models.cost.MelCode;
import dev.rotable.models.cost.Route;
import dev.rotable.models.cost.Station;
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
    OwnTable.noteUnused(
        file,
        table,
        List.of("station", "flight_hours", "extra_turnaround_days", "spares_station", "mel_code"),
        notes);
    var stations = new ArrayList<Station>();
    for (Table.Row row : table.rows()) {
      var cells = new CheckedRow(row);
      String code = row.text("station");
      stations.add(
          new Station(
              code,
              cells.number("flight_hours", range(Domain.AMOUNT)),
              cells.optionalNumber("extra_turnaround_days", range(Domain.AMOUNT)).orElse(0),
              row.optionalText("spares_station").orElse(code),
              cells.choice("mel_code", MelCode.GO)));
    }
    return Refusals.naming(file, () -> new Route(stations));
  }
}
