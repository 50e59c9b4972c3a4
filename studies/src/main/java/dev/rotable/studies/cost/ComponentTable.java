package dev.rotable.studies.cost;

import static dev.rotable.studies.internal.RateKeys.range;

import dev.rotable.cli.read.CheckedRow;
import dev.rotable.cli.read.OwnTable;
import dev.rotable.ingest.read.Table;
import dev.rotable.models.cost.Component;
import dev.rotable.models.cost.Component.MaterialBasis;
import dev.rotable.models.cost.Component.Recovery;
import dev.rotable.models.cost.Component.SparesDemand;
import dev.rotable.models.cost.Input;
import dev.rotable.schemas.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The component data base as a table, one column for each input. */
final class ComponentTable {
  private static final List<String> OTHER_COLUMNS =
      List.of(
          "aircraft_type",
          "asn",
          "wuc",
          "part_key",
          "nomenclature",
          "material_basis",
          "expendable",
          "spares_demand",
          "mel_code");

  private ComponentTable() {}

  /**
   * The rows of one aircraft type and those that name none.
   *
   * @param template supplies the choices that a row leaves blank
   */
  static List<Component> read(
      Path file, String aircraftType, Component template, Consumer<String> notes) {
    Table table = OwnTable.read(file);
    String code = table.has("wuc") && !table.has("asn") ? "wuc" : "asn";
    table.require(code);
    var known = new ArrayList<>(OTHER_COLUMNS);
    Arrays.stream(Input.values()).map(Input::key).forEach(known::add);
    OwnTable.noteUnused(file, table, known, notes);

    var components = new ArrayList<Component>();
    var seen = new HashSet<List<String>>();
    for (Table.Row row : table.rows()) {
      if (row.optionalText("aircraft_type").orElse(aircraftType).equalsIgnoreCase(aircraftType)) {
        Component component = component(row, code, template);
        if (!seen.add(List.of(component.asn(), component.partKey()))) {
          throw row.invalid(
              component.label()
                  + " is listed twice. Give each row its own "
                  + code
                  + " or part_key.");
        }
        components.add(component);
      }
    }
    if (components.isEmpty()) {
      throw new InvalidInputException(
          file + ": holds no component of aircraft type " + aircraftType);
    }
    return components;
  }

  /** Blank only in a table that has aircraft types, as the store's has for work without a WUC. */
  private static String code(Table.Row row, String column) {
    boolean placed = row.optionalText("aircraft_type").isPresent();
    return (placed ? row.optionalText(column).orElse("") : row.text(column))
        .toUpperCase(Locale.ROOT);
  }

  private static Component component(Table.Row row, String code, Component template) {
    var cells = new CheckedRow(row);
    var inputs = new EnumMap<Input, Double>(Input.class);
    for (Input input : Input.values()) {
      cells
          .optionalNumber(input.key(), range(input.domain()))
          .ifPresent(value -> inputs.put(input, value));
    }
    MaterialBasis basis = cells.choice("material_basis", template.materialBasis());
    SparesDemand demand = cells.choice("spares_demand", template.sparesDemand());
    boolean expendable = row.optionalBool("expendable").orElse(false);
    return new Component(
        code(row, code),
        row.optionalText("part_key").orElse(""),
        row.optionalText("nomenclature").orElse(""),
        inputs,
        basis,
        expendable ? Recovery.EXPENDABLE : Recovery.REPAIRABLE,
        demand,
        cells.choice("mel_code", template.melCode()));
  }
}
