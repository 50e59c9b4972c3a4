package dev.rotable.ingest.cleanse;

import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.cleanse.value.Parsed;
import dev.rotable.ingest.cleanse.value.Spelling;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.id.Niin;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record of a row's cells, whatever file or message they came from. A required field that
 * cannot be used rejects the row; an optional one is set aside with a note. Not thread-safe.
 */
public final class Cleanser {
  private final RecordKind kind;
  private final List<String> columns;
  private final List<Field> fields;
  private final List<List<Field>> required;
  private final int actionPosition;
  private final int deletedPosition;
  private final WorkInWords words = new WorkInWords();

  private record Field(
      int position, String name, boolean isFreeText, @Nullable Object fallback, FieldRule rule) {}

  /**
   * A cleanser for one kind of record.
   *
   * @param notations gives a column's notation, and is asked only when a value depends on it
   * @param clock tells which dates lie too far in the future to be true
   */
  public Cleanser(RecordKind kind, Function<String, Notation> notations, Clock clock) {
    this.kind = kind;
    columns = Columns.of(kind);
    actionPosition = columns.indexOf("action_taken");
    deletedPosition = columns.indexOf("deleted");
    fields =
        kind.schema().getFields().stream()
            .map(
                field ->
                    new Field(
                        field.pos(),
                        field.name(),
                        Columns.type(field.name()) == Columns.Type.FREE_TEXT,
                        fallback(field),
                        FieldRule.of(
                            kind, field.name(), () -> notations.apply(field.name()), clock)))
            .toList();
    required =
        Columns.required(kind).stream()
            .map(choice -> choice.stream().map(name -> fields.get(columns.indexOf(name))).toList())
            .toList();
  }

  private static @Nullable Object fallback(Schema.Field field) {
    Object value = field.defaultVal();
    return value instanceof Integer || value instanceof String ? value : null;
  }

  /**
   * Cleanses one row.
   *
   * @param cells one for each of the kind's {@link Columns#of columns}, in their order
   * @param raw the row as it was read, asked for only if it is rejected
   */
  public Outcome cleanse(List<Cell> cells, Supplier<String> raw) {
    Outcome deletion = deletion(cells, raw);
    if (deletion != null) {
      return deletion;
    }
    List<FieldNote> notes = new ArrayList<>();
    @Nullable Object[] values = values(cells, notes);
    if (kind == RecordKind.MAF) {
      FieldNote unknown = words.translate(values, cells.get(actionPosition), notes);
      if (unknown != null) {
        return new Outcome.Rejected(reason(unknown), raw.get());
      }
    }
    for (List<Field> choice : required) {
      if (isUnmet(choice, values)) {
        return new Outcome.Rejected(reason(choice, notes), raw.get());
      }
    }
    SpecificRecordBase record = kind.newRecord();
    for (int i = 0; i < values.length; i++) {
      record.put(i, values[i]);
    }
    FieldNote fatal =
        new Consistency(column -> cells.get(columns.indexOf(column)).text(), notes).enforce(record);
    return fatal == null
        ? new Outcome.Accepted(record, List.copyOf(notes))
        : new Outcome.Rejected(reason(fatal), raw.get());
  }

  /**
   * The outcome of a row whose column {@code deleted} says anything but no; else null. Such a row
   * needs nothing but its id.
   */
  public @Nullable Outcome deletion(List<Cell> cells, Supplier<String> raw) {
    if (deletedPosition < 0
        || deletedPosition >= cells.size()
        || cells.get(deletedPosition).isEmpty()) {
      return null;
    }
    List<FieldNote> notes = new ArrayList<>();
    if (value(fields.get(deletedPosition), cells.get(deletedPosition), notes) == null) {
      return notes.isEmpty() ? null : new Outcome.Rejected(reason(notes.get(0)), raw.get());
    }
    Outcome.Deleted deleted = naming(cells, notes);
    for (FieldNote note : notes) {
      if (note.field().equals("updated_at") && deleted.updatedAt() == null) {
        return new Outcome.Rejected(reason(note), raw.get());
      }
    }
    return deleted.id() != null
        ? deleted
        : new Outcome.Rejected(
            "the row is marked as deleted, but has no "
                + RecordId.column(kind).orElse("serial_number")
                + " to tell which record it withdraws",
            raw.get());
  }

  /** The id of the record that some cells describe, if they give one. */
  public @Nullable String id(List<Cell> cells) {
    return naming(cells, new ArrayList<>()).id();
  }

  private Outcome.Deleted naming(List<Cell> cells, List<FieldNote> notes) {
    @Nullable Object[] values = values(cells, notes);
    SpecificRecordBase record = kind.newRecord();
    Map<String, String> given = new LinkedHashMap<>();
    for (Field field : fields) {
      Object value = values[field.position()];
      if (value != null) {
        record.put(field.position(), value);
        given.put(field.name(), value.toString());
      }
    }
    LocalDateTime updatedAt =
        record.hasField("updated_at") ? (LocalDateTime) record.get("updated_at") : null;
    return new Outcome.Deleted(RecordId.of(record), updatedAt, given);
  }

  private @Nullable Object[] values(List<Cell> cells, List<FieldNote> notes) {
    @Nullable Object[] values = new Object[fields.size()];
    for (Field field : fields) {
      // A caller that was written before a column was added gives no cell for it.
      Cell cell = field.position() < cells.size() ? cells.get(field.position()) : Cell.EMPTY;
      values[field.position()] = value(field, cell, notes);
    }
    keepLocalStockNumber(values, notes);
    return values;
  }

  private static @Nullable Object value(Field field, Cell cell, List<FieldNote> notes) {
    if (field.isFreeText() ? cell.isEmpty() : cell.isAbsent()) {
      return field.fallback();
    }
    Parsed<?> parsed = field.rule().apply(cell);
    String problem = parsed.problem();
    if (problem != null) {
      notes.add(new FieldNote(field.name(), cell.text(), problem));
    }
    return parsed.value() != null ? parsed.value() : field.fallback();
  }

  /** A local stock number that yields no NIIN still names its item, if nothing else does. */
  private void keepLocalStockNumber(@Nullable Object[] values, List<FieldNote> notes) {
    for (int i = 0; i < notes.size(); i++) {
      if (notes.get(i).field().equals("niin") && values[columns.indexOf("part_number")] == null) {
        String written = notes.get(i).value();
        String number = Spelling.identifier(written);
        if (Niin.isLocalStockNumber(number)) {
          values[columns.indexOf("part_number")] = number;
          notes.set(
              i,
              new FieldNote(
                  "niin",
                  written,
                  "is a local stock number with no NIIN, and is kept as the part number"));
        }
      }
    }
  }

  private static boolean isUnmet(List<Field> choice, @Nullable Object[] values) {
    for (Field field : choice) {
      if (values[field.position()] != null) {
        return false;
      }
    }
    return true;
  }

  private static String reason(FieldNote note) {
    return note.field() + " " + Cell.of(note.value()).quoted() + " " + note.problem();
  }

  private static String reason(List<Field> choice, List<FieldNote> notes) {
    List<String> names = choice.stream().map(Field::name).toList();
    return notes.stream()
        .filter(note -> names.contains(note.field()))
        .map(Cleanser::reason)
        .findFirst()
        .orElse(String.join(" or ", names) + " is missing");
  }
}
