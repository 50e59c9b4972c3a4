package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Cleanser;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.RawRow;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What becomes of a sound row of a file or a message: the filter, the units, the cleansing. */
final class RowReading {
  private final Mappings mappings;
  private final Conversions conversions;
  private final Cleanser cleanser;

  RowReading(Mappings mappings, Conversions conversions, Function<String, Notation> notations) {
    this.mappings = mappings;
    this.conversions = conversions;
    cleanser = new Cleanser(mappings.kind(), notations, Clock.systemUTC());
  }

  /**
   * The outcome of a row.
   *
   * @param doubt something odd about the row as a whole, to note if it is accepted
   */
  Outcome of(RawRow row, @Nullable String doubt) {
    List<Cell> cells = mappings.cells(row);
    // A deletion often has only its id, and so would pass no filter.
    if (cleanser.deletion(cells, row.raw()) instanceof Outcome.Deleted deleted) {
      return deleted;
    }
    String whyLeftOut = mappings.whyLeftOut(row);
    if (whyLeftOut != null) {
      return Outcome.Rejected.leftOut(whyLeftOut, row.raw().get());
    }
    List<FieldNote> notes = new ArrayList<>();
    conversions.apply(mappings.of(row), cells, notes);
    FieldNote fatal = conversions.undecidedDate(cells);

    if (fatal != null) {
      return new Outcome.Rejected(sentence(fatal), row.raw().get());
    }
    Outcome outcome = cleanser.cleanse(cells, row.raw());
    if (!(outcome instanceof Outcome.Accepted accepted)) {
      return outcome;
    }
    notes.addAll(accepted.notes());
    if (doubt != null) {
      notes.add(new FieldNote("row", row.raw().get(), doubt));
    }
    return new Outcome.Accepted(
        accepted.record(),
        List.copyOf(notes),
        mappings.statements(row).of(row, cells, accepted.record()));
  }

  @Nullable String id(RawRow row) {
    return cleanser.id(mappings.cells(row));
  }

  /** Whether a cell holds the whole of a date or time. */
  boolean isTime(RawRow row, int index) {
    ColumnMapping mapping = mappings.of(row);
    return mapping
        .columnAt(index)
        .filter(
            column ->
                Columns.type(column) == Columns.Type.TIME && mapping.headersOf(column).size() == 1)
        .isPresent();
  }

  static String sentence(FieldNote note) {
    return note.field() + " " + Cell.of(note.value()).quoted() + " " + note.problem();
  }
}
