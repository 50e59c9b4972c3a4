package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.read.internal.FileRule;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one header's cells are to the rows that share them.
 *
 * @param column what the header is read as; empty if it is ignored
 * @param isFilledDown whether the setting {@code fill_down} names it
 */
record Role(String column, Sort sort, boolean isFilledDown) implements Serializable {
  static final Role IGNORED = new Role("", Sort.DESCRIPTION, false);

  private static final Set<String> AMOUNTS =
      Set.of(
          "man_hours",
          "awp_hours",
          "material_cost",
          "quantity",
          "flight_hours",
          "sorties",
          "cycles",
          "allowance");

  private static final Set<String> OF_A_LINE =
      Set.of(
          "part_number",
          "niin",
          "cage",
          "serial_number",
          "nomenclature",
          "position",
          "parent_part_number",
          "installed_part_number",
          "installed_serial_number",
          "family_niin",
          "smr",
          "removed_at",
          "craft",
          "line",
          "mcn",
          "flight_id");

  enum Sort {
    /** The number of a job or an order. */
    NUMBER,
    /** The date that a record cannot do without. */
    DATE,
    /** Anything else that holds for all the lines of a job. */
    DESCRIPTION,
    /** What belongs to one line or its part. */
    OF_A_LINE,
    /** What is added up, and so must stand in one row only. */
    AMOUNT
  }

  /** One for each header. */
  static List<Role> all(ColumnMapping mapping, FileRule rule) {
    List<String> headers = mapping.headers();
    Set<String> filledDown = new HashSet<>();
    for (String name : rule.fillDown()) {
      int index = ColumnMapping.indexOf(headers, name);
      filledDown.addAll(index >= 0 ? List.of(headers.get(index)) : mapping.headersOf(name));
    }
    List<Role> roles = new ArrayList<>();
    for (int index = 0; index < headers.size(); index++) {
      String column = mapping.columnAt(index).orElse("");
      roles.add(
          new Role(
              column, sort(column, mapping.kind(), rule), filledDown.contains(headers.get(index))));
    }
    return List.copyOf(roles);
  }

  private static Sort sort(String column, RecordKind kind, FileRule rule) {
    if (AMOUNTS.contains(column) && rule.units().get(column) != Unit.METER) {
      return Sort.AMOUNT;
    }
    return switch (Columns.type(column)) {
      case HOURS, NUMBER -> Sort.OF_A_LINE;
      default ->
          switch (column) {
            case "jcn", "document_number" -> Sort.NUMBER;
            case "departed_at", "ordered_at" -> Sort.DATE;
            // The lines of an order arrive one by one.
            case "received_at" -> kind == RecordKind.SUPPLY ? Sort.OF_A_LINE : Sort.DATE;
            default -> OF_A_LINE.contains(column) ? Sort.OF_A_LINE : Sort.DESCRIPTION;
          };
    };
  }

  /** Whether one value can stand for both: two dates, or the unit that came off and went on. */
  boolean canShareWith(Role other) {
    return !column.isEmpty()
        && !other.column.isEmpty()
        && !column.equals(other.column)
        && meaning().equals(other.meaning());
  }

  boolean describesJob() {
    return sort != Sort.OF_A_LINE && sort != Sort.AMOUNT;
  }

  /** Whether a report might group its rows by this. */
  boolean couldNameParent() {
    return switch (column) {
      case "part_number", "niin", "nomenclature" -> true;
      case "" -> false;
      default -> sort == Sort.DATE || (describesJob() && Columns.type(column) != Columns.Type.TIME);
    };
  }

  /**
   * Whether its cells can tell one record from another, as a narrative or an unread cell cannot.
   */
  boolean statesFact() {
    return !column.isEmpty()
        && !column.equals("discrepancy")
        && !column.equals("corrective_action");
  }

  boolean holdsNoProse() {
    return !column.isEmpty() && Columns.type(column) != Columns.Type.FREE_TEXT;
  }

  private String meaning() {
    return Columns.type(column) == Columns.Type.TIME ? "time" : column.replace("installed_", "");
  }
}
