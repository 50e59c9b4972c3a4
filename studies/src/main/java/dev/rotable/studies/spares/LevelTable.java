package dev.rotable.studies.spares;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.Policy;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a table of given levels: reference, units and, for several sites, site. */
final class LevelTable {
  private static final Range UNITS = Range.from(0, 100_000_000);

  private LevelTable() {}

  /** The levels of each of the sites, which are those that hold stock. */
  static Map<String, Policy.Given> read(Path file, List<Item> items, List<String> sites) {
    Table table = OwnTable.read(file);
    String reference =
        Stream.of("reference", "part_key").filter(table::has).findFirst().orElse("reference");
    String units =
        Stream.of("units", "level", "allowance", "quantity")
            .filter(table::has)
            .findFirst()
            .orElse("units");
    table.require(reference, units);
    if (sites.size() > 1) {
      table.require("site");
    }
    Set<String> references = new HashSet<>(items.stream().map(Item::reference).toList());
    Map<String, Map<String, Integer>> levels = new HashMap<>();
    for (Table.Row row : table.rows()) {
      String site =
          sites.size() == 1 ? row.optionalText("site").orElse(sites.get(0)) : row.text("site");
      String item = row.text(reference);
      int level = new CheckedRow(row).integer(units, UNITS);
      if (level > 0 && !sites.contains(site)) {
        throw row.invalid(
            "site is "
                + site
                + " (must be one that holds stock: "
                + String.join(", ", sites)
                + ").");
      }
      if (!references.contains(item)) {
        throw row.invalid("the item " + item + " is not among the items.");
      }
      if (levels.computeIfAbsent(site, unused -> new HashMap<>()).put(item, level) != null) {
        throw row.invalid("the item " + item + " already has a level at " + site + ".");
      }
    }
    Map<String, Policy.Given> given = new HashMap<>();
    sites.forEach(site -> given.put(site, new Policy.Given(levels.getOrDefault(site, Map.of()))));
    return given;
  }
}
