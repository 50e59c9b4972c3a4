package dev.rotable.ingest.cleanse;

import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;

/** What each kind of record asks of its columns. */
public final class Columns {
  private Columns() {}

  /** How a column's values are written. */
  public enum Type {
    IDENTIFIER,
    FREE_TEXT,
    TIME,
    HOURS,
    NUMBER
  }

  /** The columns of a kind, in the order of its schema. */
  public static List<String> of(RecordKind kind) {
    return kind.schema().getFields().stream().map(Schema.Field::name).toList();
  }

  /** What a record cannot do without. Any one column of an inner list meets that need. */
  public static List<List<String>> required(RecordKind kind) {
    List<List<String>> required = new ArrayList<>();
    if (kind != RecordKind.MAF && kind != RecordKind.FLIGHT) {
      required.add(List.of("niin", "part_number"));
    }
    kind.schema().getFields().stream()
        .filter(field -> !field.hasDefaultValue())
        .forEach(field -> required.add(List.of(field.name())));
    return List.copyOf(required);
  }

  public static Type type(String column) {
    return switch (column) {
      case "received_at", "in_work_at", "completed_at", "departed_at", "ordered_at", "updated_at" ->
          Type.TIME;
      case "man_hours", "awp_hours", "flight_hours" -> Type.HOURS;
      case "quantity", "sorties", "quantity_per_aircraft", "allowance" -> Type.NUMBER;
      case "material_cost", "unit_price" -> Type.NUMBER;
      case "discrepancy", "corrective_action", "nomenclature" -> Type.FREE_TEXT;
      default -> Type.IDENTIFIER;
    };
  }
}
