package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Cleanser;
import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.Outcome.FieldNote;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.RawRow;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of each row below a header. */
final class RowCleanser {
  private static final int LABEL_COLUMNS = 3;

  private final Layout layout;
  private final Mappings mappings;
  private final Cleanser cleanser;

  RowCleanser(Layout layout, Mappings mappings, Function<String, Notation> notations) {
    this.layout = layout;
    this.mappings = mappings;
    cleanser = new Cleanser(mappings.kind(), notations, Clock.systemUTC());
  }

  Outcome cleanse(RawRow row) {
    String reason = whyNoRecord(row);
    if (reason != null) {
      return new Outcome.Rejected(reason, row.raw().get());
    }
    Outcome outcome = cleanser.cleanse(mappings.of(row).cells(row), row.raw());
    String doubt = doubt(row);
    if (doubt == null || !(outcome instanceof Outcome.Accepted accepted)) {
      return outcome;
    }
    List<FieldNote> notes = new ArrayList<>(accepted.notes());
    notes.add(new FieldNote("row", row.raw().get(), doubt));
    return new Outcome.Accepted(accepted.record(), List.copyOf(notes));
  }

  /** Why a row is no record whatever its values, or null if it may be one. */
  private @Nullable String whyNoRecord(RawRow row) {
    return isTotal(row) ? "the row is a total, not a record" : layout.fault(row);
  }

  /** The label starts the row, or follows an index or a group's name where a code belongs. */
  private boolean isTotal(RawRow row) {
    int first = TotalRow.labelIndex(row);
    for (int index = first; index < first + LABEL_COLUMNS; index++) {
      String text = row.cell(index).text();
      if (TotalRow.isAnyLabel(text)
          && ((index == first && TotalRow.isLabel(text)) || holdsNoProse(row, index))) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsNoProse(RawRow row, int index) {
    return mappings
        .of(row)
        .columnAt(index)
        .filter(column -> Columns.type(column) != Columns.Type.FREE_TEXT)
        .isPresent();
  }

  /**
   * Programs add or leave out empty fields at the end, but so does a row that is cut or shifted.
   */
  private @Nullable String doubt(RawRow row) {
    if (layout.delimiter() != 0) {
      if (row.cells().size() > Math.max(layout.width(row), layout.rowWidth())) {
        return "has more fields than the header; if a value holds the delimiter, those after it are"
            + " misplaced";
      }
      for (int index = row.cells().size(); index < layout.width(row); index++) {
        if (mappings.of(row).columnAt(index).isPresent()) {
          return "has fewer fields than the header; the missing ones are read as empty";
        }
      }
    }
    return row.doubt();
  }
}
