package dev.rotable.ingest.internal.identity;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rotable.ingest.cleanse.internal.Negative;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads back the negative amounts of a MAF. They cannot stand in a record, so every version has
 * logged them as notes, and only beside the line that they reverse do they mean anything.
 */
final class Credits {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> COLUMNS = Set.of("quantity", "man_hours", "material_cost");

  private Credits() {}

  /** The negative amounts among the notes of a row, as the log holds them. */
  static List<Value> in(String notes) {
    List<Value> credits = new ArrayList<>();
    try {
      for (JsonNode note : JSON.readTree(notes)) {
        String column = note.path("field").asText();
        Double amount =
            COLUMNS.contains(column)
                ? Negative.amount(note.path("value").asText(), note.path("problem").asText())
                : null;
        if (amount != null) {
          int position = RecordKind.MAF.schema().getField(column).pos();
          boolean isCount = column.equals("quantity");
          credits.add(Value.of(position, isCount ? (Object) (int) Math.floor(amount) : amount));
        }
      }
    } catch (JacksonException e) {
      throw new IllegalStateException("The log has notes that are not JSON: " + notes, e);
    }
    return credits;
  }
}
