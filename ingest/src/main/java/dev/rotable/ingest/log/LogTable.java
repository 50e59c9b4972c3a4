package dev.rotable.ingest.log;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.log.internal.Sent;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.schemas.RecordKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The tables of the log and their columns: one for each kind of record, one for rejects and one for
 * deletions.
 */
public enum LogTable {
  MAF,
  FLIGHT,
  SUPPLY,
  CATALOG,
  ALLOWANCE,
  REJECTED,
  INSTALLATION,
  DELETION;

  /** Every table starts with these. */
  static final List<Column> ORIGIN =
      List.of(
          new Column("feed", Column.Type.LONG),
          new Column("source_row", Column.Type.LONG),
          new Column("loaded_at", Column.Type.LONG),
          new Column("extract", Column.Type.LONG),
          new Column("source", Column.Type.TEXT));

  static final Column FINGERPRINT = new Column("fingerprint", Column.Type.LONG);

  static final Column MESSAGE_KEY = text("message_key");
  static final Column ROW_KEY = text("row_key");
  static final Column NOTES = text("notes");
  static final Column STATED_KEY = text("stated_key");
  static final Column STATED_COLUMNS = text("stated_columns");

  /** What a deletion may give beside its document number, to withdraw one line of an order. */
  private static final List<String> OF_AN_ORDER_LINE = List.of("line", "part_number", "niin");

  static LogTable of(Entry entry) {
    if (entry.outcome() instanceof Outcome.Deleted) {
      return DELETION;
    }
    return entry.outcome() instanceof Outcome.Rejected ? REJECTED : valueOf(entry.kind().name());
  }

  public boolean holdsRecords() {
    return this != REJECTED && this != DELETION;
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
      Collections.addAll(
          columns,
          text("kind"),
          text("reason"),
          text("raw"),
          text("message"),
          new Column("retries", Column.Type.INT));
    } else if (this == DELETION) {
      Collections.addAll(
          columns,
          text("kind"),
          text("id"),
          MESSAGE_KEY,
          new Column("updated_at", Column.Type.TIME));
      OF_AN_ORDER_LINE.forEach(name -> columns.add(text(name)));
    } else {
      Collections.addAll(
          columns, FINGERPRINT, NOTES, MESSAGE_KEY, ROW_KEY, STATED_KEY, STATED_COLUMNS);
      columns.addAll(Column.of(kind().schema()));
    }
    return columns;
  }

  /** An entry's values in its table's {@link #columns}. */
  static @Nullable Object[] cells(Entry entry) {
    int fields = entry.kind().schema().getFields().size();
    List<@Nullable Object> cells = new ArrayList<>(ORIGIN.size() + 6 + fields);
    Origin origin = entry.origin();
    Sent sent = entry.sent();
    Collections.addAll(
        cells, origin.feed(), origin.row(), origin.loadedAt(), entry.extract(), entry.source());
    if (entry.outcome() instanceof Outcome.Rejected rejected) {
      Collections.addAll(
          cells,
          entry.kind().label(),
          rejected.reason(),
          rejected.raw(),
          sent.message(),
          sent.retries());
    } else if (entry.outcome() instanceof Outcome.Deleted deleted) {
      Collections.addAll(
          cells, entry.kind().label(), deleted.id(), sent.key(), deleted.updatedAt());
      OF_AN_ORDER_LINE.forEach(name -> cells.add(deleted.fields().get(name)));
    } else if (entry.outcome() instanceof Outcome.Accepted accepted) {
      cells.add(Fingerprint.ofRecord(accepted.record()));
      cells.add(accepted.notes().isEmpty() ? null : json(accepted.notes()));
      cells.add(sent.key());
      cells.add(sent.isRowKey() ? sent.key() : null);
      Collections.addAll(cells, accepted.stated().key(), accepted.stated().columns());
      for (int i = 0; i < fields; i++) {
        cells.add(accepted.record().get(i));
      }
    }
    return cells.toArray();
  }

  private static Column text(String name) {
    return new Column(name, Column.Type.TEXT);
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
