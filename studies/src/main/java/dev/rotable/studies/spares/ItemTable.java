package dev.rotable.studies.spares;

import static dev.rotable.cli.output.Words.label;

import dev.rotable.cli.read.OwnTable;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.spares.Item;
import dev.rotable.models.spares.StockOverride;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a table of items. */
final class ItemTable {
  private static final String PER_AIRCRAFT = "quantity_per_aircraft";
  private static final List<Item.Factor> FACTORS = List.of(Item.Factor.values());

  private final Path file;
  private final Table table;
  private final Set<String> known = new HashSet<>();

  private ItemTable(Path file) {
    this.file = file;
    table = OwnTable.read(file);
  }

  /** Adds a note that names any column it does not use, since that may be a misspelt one. */
  static List<Item> read(Path file, Consumer<String> notes) {
    ItemTable reader = new ItemTable(file);
    List<Item> items = reader.items();
    OwnTable.noteUnused(file, reader.table, reader.known, notes);
    return items;
  }

  private List<Item> items() {
    Columns columns =
        new Columns(
            column("reference"),
            column("unit_cost", "unit_price"),
            column("replacements_per_year", "replacement_rate", "brf"),
            column("nomenclature"),
            column("parent"),
            column("quantity", PER_AIRCRAFT),
            column("smr", "smr_maintenance_code"),
            column("minimum_replacement_unit", "mru"),
            column("essentiality"),
            column("mec"),
            column("override", "override_code"),
            column("override_amount"),
            FACTORS.stream().map(factor -> column(label(factor))).toList());
    table.require(columns.reference, columns.cost, columns.rate);
    Map<String, Long> lines = new HashMap<>();
    List<Item> items = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Item item = columns.item(row);
      Long first = lines.put(item.reference(), row.line());
      if (first != null) {
        throw row.invalid("the reference " + item.reference() + " is also in row " + first + ".");
      }
      items.add(item);
    }
    for (int i = 0; i < items.size(); i++) {
      String parent = items.get(i).parent();
      if (parent != null && !lines.containsKey(parent)) {
        throw table
            .rows()
            .get(i)
            .invalid(
                "the parent "
                    + parent
                    + " is not in the table. Leave it blank for a part of the system itself.");
      }
    }
    if (items.isEmpty()) {
      throw new InvalidInputException(file + ": the table has no items.");
    }
    return items;
  }

  /** The one of these names that the table uses, else the first. */
  private String column(String... names) {
    String name = Arrays.stream(names).filter(table::has).findFirst().orElse(names[0]);
    known.add(name);
    return name;
  }

  private record Columns(
      String reference,
      String cost,
      String rate,
      String nomenclature,
      String parent,
      String quantity,
      String smr,
      String mru,
      String essentiality,
      String mec,
      String override,
      String amount,
      List<String> factors) {

    Item item(Table.Row row) {
      Item.Builder item = Item.of(row.text(reference), row.number(cost), row.number(rate));
      row.optionalText(nomenclature).ifPresent(item::nomenclature);
      row.optionalText(parent).ifPresent(item::parent);
      row.optionalInteger(quantity).ifPresent(item::quantity);
      if (quantity.equals(PER_AIRCRAFT)
          && row.optionalText(parent).isPresent()
          && row.optionalInteger(quantity).isPresent()) {
        throw row.invalid(
            "a sub-assembly is counted in its parent, not in the aircraft. Name the column"
                + " quantity.");
      }
      row.optionalInteger(mru).ifPresent(item::minimumReplacementUnit);
      item.essentiality(weight(row));
      for (int i = 0; i < factors.size(); i++) {
        Item.Factor factor = FACTORS.get(i);
        row.optionalNumber(factors.get(i)).ifPresent(value -> item.with(factor, value));
      }
      StockOverride.Code code = code(row);
      int units = row.optionalInteger(amount).orElse(0);
      try {
        row.optionalText(smr).ifPresent(item::smr);
        return item.override(code, units).build();
      } catch (IllegalArgumentException e) {
        throw row.invalid(String.valueOf(e.getMessage()));
      }
    }

    private double weight(Table.Row row) {
      int code = row.optionalInteger(mec).orElse(1);
      if (code != 1 && code != 3) {
        throw row.invalid(
            "mec is "
                + code
                + " (must be 1 for vital or 3 for non-vital; give other weights as essentiality).");
      }
      return row.optionalNumber(essentiality).orElse(code == 1 ? 1 : 0);
    }

    private StockOverride.Code code(Table.Row row) {
      String code = row.optionalText(override).orElse("").toUpperCase(Locale.ROOT);
      if (!code.matches("[WXYZ]?")) {
        throw row.invalid("override is " + code + " (must be W, X, Y or Z).");
      }
      boolean takesAmount = code.equals("W") || code.equals("Z");
      if (takesAmount && row.optionalInteger(amount).isEmpty()) {
        throw row.invalid("override " + code + " needs an override_amount.");
      }
      if (!takesAmount && row.optionalInteger(amount).orElse(0) != 0) {
        throw row.invalid("override_amount needs the override W or Z.");
      }
      return code.isEmpty() ? StockOverride.Code.NONE : StockOverride.Code.valueOf(code);
    }
  }
}
