package dev.rotable.studies.sustain;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.avcal.Scenario;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A user's list of stock, to be evaluated as a scenario. Lines for one part add up. */
final class StockList {
  private static final List<String> PART_COLUMNS =
      List.of("part_key", "item", "niin", "nsn", "part_number");
  private static final List<String> UNIT_COLUMNS = List.of("stock", "allowance", "quantity");
  private static final String EVERY_SITE = "";

  private final Path file;
  private final Map<String, Map<String, Long>> bySite =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Long> unknownRows = new ArrayList<>();

  private StockList(Path file) {
    this.file = file;
  }

  static StockList read(Path file, PartNames names) {
    Table table = OwnTable.read(file);
    StockList list = new StockList(file);
    list.firstColumn(table, PART_COLUMNS);
    String unitColumn = list.firstColumn(table, UNIT_COLUMNS);
    for (Table.Row row : table.rows()) {
      long units = new CheckedRow(row).integer(unitColumn, Range.NON_NEGATIVE);
      Map<String, Long> levels =
          list.bySite.computeIfAbsent(
              row.optionalText("site").orElse(EVERY_SITE), site -> new HashMap<>());
      part(row, names)
          .ifPresentOrElse(
              part -> levels.merge(part, units, Long::sum), () -> list.unknownRows.add(row.line()));
    }
    if (!table.rows().isEmpty() && list.unknownRows.size() == table.rows().size()) {
      throw new InvalidInputException(file + ": no row names a known part.");
    }
    return list;
  }

  /**
   * The file's name without its extension, in capitals like every scenario's, and unlike the
   * built-in ones.
   */
  String name() {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("(?<=.)\\.[^.]*$", "")
            .toUpperCase(Locale.ROOT);
    return List.of("LO", "HI", "ALLOWANCE").contains(name) ? name + "_FILE" : name;
  }

  /**
   * The site's own lines over those that name no site; empty if the list is only about other sites.
   * A ship without a name takes the lines of the list's only site.
   */
  Optional<Scenario> at(@Nullable String site) {
    Map<String, Long> own =
        site == null && bySite.size() == 1
            ? bySite.values().iterator().next()
            : bySite.get(site == null ? EVERY_SITE : site);
    if (own == null && !bySite.isEmpty() && !bySite.containsKey(EVERY_SITE)) {
      return Optional.empty();
    }
    Map<String, Long> levels = new HashMap<>(bySite.getOrDefault(EVERY_SITE, Map.of()));
    levels.putAll(own == null ? Map.of() : own);
    return Optional.of(new Scenario(name(), levels));
  }

  Optional<String> note() {
    return unknownRows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            file
                + ": rows that name no known part were left out: "
                + unknownRows.size()
                + ", the first being row "
                + unknownRows.get(0)
                + ".");
  }

  InvalidInputException invalid(String problem) {
    return new InvalidInputException(file + ": " + problem);
  }

  private String firstColumn(Table table, List<String> choices) {
    return choices.stream()
        .filter(table::has)
        .findFirst()
        .orElseThrow(() -> invalid("needs one of the columns " + String.join(", ", choices) + "."));
  }

  private static Optional<String> part(Table.Row row, PartNames names) {
    for (String column : PART_COLUMNS) {
      String name = row.optionalText(column).orElse("");
      Set<String> parts = names.find(name);
      if (parts.isEmpty() && !column.equals("part_number")) {
        parts = names.findNiin(name);
      }
      if (parts.size() > 1) {
        throw row.invalid(
            column + " " + name + " could be " + String.join(" or ", parts) + ". Give its niin.");
      }
      if (!parts.isEmpty()) {
        return parts.stream().findFirst();
      }
    }
    return Optional.empty();
  }
}
