package dev.rotable.ingest.log;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the log and their columns: one for each kind of record, and one for rejects. */
public enum LogTable {
  MAF,
  FLIGHT,
  SUPPLY,
  CATALOG,
  ALLOWANCE,
  REJECTED,
  INSTALLATION;

  /** Every table starts with these. */
  static final List<Column> ORIGIN =
      List.of(
          new Column("feed", Column.Type.LONG),
          new Column("source_row", Column.Type.LONG),
          new Column("loaded_at", Column.Type.LONG),
          new Column("extract", Column.Type.LONG),
          new Column("source", Column.Type.TEXT));

  static final Column FINGERPRINT = new Column("fingerprint", Column.Type.LONG);

  static LogTable of(Entry entry) {
    return entry.outcome() instanceof Outcome.Rejected ? REJECTED : valueOf(entry.kind().name());
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  RecordKind kind() {
    return RecordKind.valueOf(name());
  }

  List<Column> columns() {
    List<Column> columns = new ArrayList<>(ORIGIN);
    if (this == REJECTED) {
      Stream.of("kind", "reason", "raw").forEach(n -> columns.add(new Column(n, Column.Type.TEXT)));
    } else {
      columns.add(FINGERPRINT);
      columns.add(new Column("notes", Column.Type.TEXT));
      columns.addAll(Column.of(kind().schema()));
    }
    return columns;
  }

  /** An entry's values in its table's {@link #columns}. */
  static @Nullable Object[] cells(Entry entry) {
    int fields = entry.kind().schema().getFields().size();
    List<@Nullable Object> cells = new ArrayList<>(ORIGIN.size() + 2 + fields);
    Origin origin = entry.origin();
    Collections.addAll(
        cells, origin.feed(), origin.row(), origin.loadedAt(), entry.extract(), entry.source());
    if (entry.outcome() instanceof Outcome.Rejected rejected) {
      Collections.addAll(cells, entry.kind().label(), rejected.reason(), rejected.raw());
    } else if (entry.outcome() instanceof Outcome.Accepted accepted) {
      cells.add(Fingerprint.ofRecord(accepted.record()));
      cells.add(accepted.notes().isEmpty() ? null : json(accepted.notes()));
      for (int i = 0; i < fields; i++) {
        cells.add(accepted.record().get(i));
      }
    }
    return cells.toArray();
  }

  private static String json(List<Outcome.FieldNote> notes) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    for (Outcome.FieldNote note : notes) {
      array
          .addObject()
          .put("field", note.field())
          .put("value", note.value())
          .put("problem", note.problem());
    }
    return array.toString();
  }
}
