package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.cleanse.value.Notation;
import dev.rotable.ingest.read.form.RawRow;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of each row below a header. */
final class RowCleanser {

  private final Layout layout;
  private final Mappings mappings;
  private final RowReading reading;
  private final ContinuationLines lines;

  RowCleanser(Extract extract, Function<String, Notation> notations) {
    layout = extract.layout();
    mappings = extract.mappings();
    lines = extract.continuationLines();
    ReadSettings settings = extract.settings();
    var conversions =
        new Conversions(extract.kind(), settings, notations, layout.sheet().isSelfNaming());

    reading = new RowReading(mappings, conversions, notations);
  }

  Outcome cleanse(RawRow row) {
    String reason = whyNoRecord(row);
    return reason != null
        ? new Outcome.Rejected(reason, row.raw().get())
        : lines.explained(reading.of(row, doubt(row)), row, layout);
  }

  /** Why a row is no record whatever its values, or null if it may be one. */
  private @Nullable String whyNoRecord(RawRow row) {
    return TotalRow.isTotal(row, index -> holdsNoProse(row, index))
        ? "the row is a total, not a record"
        : layout.fault(row);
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
