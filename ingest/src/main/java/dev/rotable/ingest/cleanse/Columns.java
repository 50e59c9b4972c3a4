package dev.rotable.ingest.cleanse;

import dev.rotable.ingest.parquet.Column;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;

/** What each kind of record asks of its columns. */
public final class Columns {
  private static final Set<String> PROSE =
      Set.of("discrepancy", "corrective_action", "nomenclature", "reason");

  private static final Map<String, Type> TYPES =
      Arrays.stream(RecordKind.values())
          .flatMap(kind -> Column.of(kind.schema()).stream())
          .distinct()
          .collect(Collectors.toMap(Column::name, Columns::type));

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
        .map(Schema.Field::name)
        .forEach(
            name ->
                required.add(
                    name.equals("action_taken") ? List.of(name, "reason") : List.of(name)));
    return List.copyOf(required);
  }

  /** A name means the same in every kind. One that no kind has is taken for an identifier. */
  public static Type type(String column) {
    return TYPES.getOrDefault(column, Type.IDENTIFIER);
  }

  private static Type type(Column column) {
    return switch (column.type()) {
      case TIME, DATE -> Type.TIME;
      case INT, LONG, DOUBLE -> column.name().contains("hours") ? Type.HOURS : Type.NUMBER;
      case TEXT, BOOLEAN -> PROSE.contains(column.name()) ? Type.FREE_TEXT : Type.IDENTIFIER;
    };
  }
}
