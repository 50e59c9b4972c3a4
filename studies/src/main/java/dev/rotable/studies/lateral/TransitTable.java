package dev.rotable.studies.lateral;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.lateral.Transit;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads the transit times between bases: a matrix, or else their coordinates. */
final class TransitTable {
  private static final String FROM = "from";
  private static final double BEYOND_ANY_GREAT_CIRCLE = 11_000;

  private TransitTable() {}

  static Transit read(Section keys, Table bases, Names names, List<String> notes) {
    Section courier = keys.section("courier");
    if (keys.has("transit_hours")) {
      if (!courier.keys().isEmpty()) {
        throw keys.invalid("courier", "cannot be given together with transit_hours");
      }
      return matrix(keys.path("transit_hours"), bases, names);
    }
    if (!bases.has("latitude") || !bases.has("longitude")) {
      throw keys.invalid(
          "transit_hours", "is missing, and the bases have no latitude and longitude to go by");
    }
    Transit.Courier flown =
        new Transit.Courier(
            courier.number("speed_knots", Range.from(1, 10_000), 425),
            courier.number("range_nautical_miles", Range.atLeast(1), BEYOND_ANY_GREAT_CIRCLE),
            courier.number("stop_hours", Scenario.HOURS, 2));
    notes.add(
        String.format(
            Locale.ROOT, "Transit times are by great circle at %.0f knots.", flown.speedKnots()));
    return Transit.byGreatCircle(bases.rows().stream().map(TransitTable::position).toList(), flown);
  }

  private static Transit.Position position(Table.Row row) {
    CheckedRow cells = new CheckedRow(row);
    return new Transit.Position(
        cells.number("latitude", Range.from(-90, 90)),
        cells.number("longitude", Range.from(-180, 180)));
  }

  private static Transit matrix(Path file, Table bases, Names names) {
    Table table = OwnTable.read(file);
    table.require(FROM);
    Names.of(file, table, FROM);
    for (String header : table.headers()) {
      if (!header.equalsIgnoreCase(FROM)) {
        names.index(
            header, problem -> new InvalidInputException(file + ": a header " + problem + "."));
      }
    }
    double[][] hours = new double[names.size()][];
    for (Table.Row row : table.rows()) {
      int from = names.index(row, FROM);
      hours[from] = new double[names.size()];
      for (int to = 0; to < names.size(); to++) {
        hours[from][to] = cell(row, names, from, to);
      }
    }
    for (int base = 0; base < names.size(); base++) {
      if (hours[base] == null) {
        throw bases.rows().get(base).invalid(names.name(base) + " has no row in " + file + ".");
      }
    }
    return new Transit(names.size(), (from, to) -> hours[from][to]);
  }

  private static double cell(Table.Row row, Names names, int from, int to) {
    double hours =
        new CheckedRow(row)
            .optionalNumber(names.name(to), Scenario.HOURS)
            .orElse(from == to ? 0 : Double.NaN);
    String route = "from " + names.name(from) + " to " + names.name(to);
    if (Double.isNaN(hours)) {
      throw row.invalid("the transit time " + route + " is missing.");
    }
    if (from == to && hours != 0) {
      throw row.invalid("the transit time " + route + " is not 0. Is the row shifted?");
    }
    return hours;
  }
}
