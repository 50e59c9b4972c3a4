package dev.rotable.studies.lateral;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.cli.settings.Section;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.lateral.Base;
import dev.rotable.models.lateral.Part;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A scenario's parts, and the stock lists that can be named for a base or the depot.
 *
 * @param partKeys each part's key in the store, where it has one
 */
record Parts(
    List<Part> all,
    Names names,
    Optional<Table> table,
    Optional<StoredRates> store,
    List<Optional<String>> partKeys) {
  private static final Pattern ALLOWANCE = Pattern.compile("(?i)allowance(?::(.*))?");
  private static final Pattern LESS = Pattern.compile("(?i)(.+?)[_ ]less[_ ](.+)");

  static Parts read(Section keys, Optional<StoredRates> store, List<String> notes) {
    PartReader reader = new PartReader(keys, store);
    if (!keys.has("parts") && store.isPresent()) {
      List<Part> parts = reader.repairables(notes);
      List<String> names = parts.stream().map(Part::name).toList();
      return new Parts(
          parts,
          new Names("the store's repairables", names),
          Optional.empty(),
          store,
          names.stream().map(Optional::of).toList());
    }
    Path file = keys.path("parts");
    Table table = OwnTable.read(file);
    table.require("part");
    return new Parts(
        reader.listed(table, notes),
        Names.of(file, table, "part"),
        Optional.of(table),
        store,
        table.rows().stream().map(reader::partKey).toList());
  }

  /**
   * The units of each part that a name stands for: a column of the parts table, {@code A_less_B} of
   * two columns, a number, {@code none}, {@code unlimited}, or the store's {@code allowance} of
   * this base or {@code allowance:SITE}.
   */
  List<Integer> stock(String name, String base, Function<String, InvalidInputException> refusal) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    if (word.equals("none") || word.equals("unlimited")) {
      return Collections.nCopies(all.size(), word.equals("none") ? 0 : Base.UNLIMITED);
    }
    if (word.matches("[0-9]{1,6}")) {
      return Collections.nCopies(all.size(), Integer.parseInt(word));
    }
    if (hasColumn(name)) {
      return rows().stream().map(row -> units(row, name)).toList();
    }
    Matcher less = LESS.matcher(name);
    if (less.matches() && hasColumn(less.group(1)) && hasColumn(less.group(2))) {
      return rows().stream().map(row -> difference(row, less.group(1), less.group(2))).toList();
    }
    Matcher allowance = ALLOWANCE.matcher(name);
    if (!allowance.matches()) {
      throw refusal.apply(
          "is %s (must be a column of the parts table, A_less_B of two, a number, none, unlimited or allowance)"
              .formatted(name));
    }
    String site = allowance.group(1) == null ? base : allowance.group(1);
    Map<String, Integer> listed =
        store
            .orElseThrow(() -> refusal.apply("is " + name + ", which needs --store"))
            .allowances(site)
            .orElseThrow(
                () ->
                    refusal.apply(
                        "is %s, but the store has no allowances for the site \"%s\""
                            .formatted(name, site)));
    return partKeys.stream().map(key -> key.map(listed::get).orElse(0)).toList();
  }

  private boolean hasColumn(String name) {
    return table.isPresent() && table.get().has(name);
  }

  private List<Table.Row> rows() {
    return table.orElseThrow().rows();
  }

  private static int units(Table.Row row, String column) {
    return new CheckedRow(row).optionalInteger(column, Scenario.UNITS).orElse(0);
  }

  private static int difference(Table.Row row, String whole, String taken) {
    int left = units(row, whole) - units(row, taken);
    if (left < 0) {
      throw row.invalid(taken + " is more than " + whole + ", from which a base's stock takes it.");
    }
    return left;
  }
}
