package dev.rotable.ingest.read;

import dev.rotable.ingest.cleanse.Columns;
import dev.rotable.ingest.cleanse.value.Cell;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.internal.Unit;
import dev.rotable.schemas.RecordKind;
import java.io.IOException;
import java.util.List;

/**
 * A pass over a sheet to settle how it writes dates and numbers.
 *
 * @param isWhole whether the pass reached the end of the sheet
 */
record NotationScan(Evidence.Verdict verdict, boolean isWhole) {
  static final int SAMPLE_ROWS = 2000;

  /** Stops after a sample if nothing in it depends on the rest of the sheet. */
  static NotationScan asNeeded(Layout layout, RecordKind kind, ReadSettings settings)
      throws IOException {
    return scan(layout, kind, settings, SAMPLE_ROWS);
  }

  static NotationScan whole(Layout layout, RecordKind kind, ReadSettings settings)
      throws IOException {
    return scan(layout, kind, settings, Long.MAX_VALUE);
  }

  private static NotationScan scan(
      Layout layout, RecordKind kind, ReadSettings settings, long sampleRows) throws IOException {
    var evidence = new Evidence(settings.notation(), layout.delimiter());
    var mappings = new Mappings(kind, layout.headers(), settings);
    List<String> columns = Columns.of(kind);
    List<Columns.Type> types = columns.stream().map(Columns::type).toList();
    try (Rows rows = layout.open()) {
      long read = 0;
      for (RawRow row = rows.next(); row != null; row = rows.next()) {
        if (read++ == sampleRows && !evidence.raisesQuestion()) {
          return new NotationScan(evidence.verdict(), false);
        }
        if (layout.fault(row) != null
            || TotalRow.startsWithLabel(row)
            || mappings.whyLeftOut(row) != null) {
          continue;
        }
        List<Cell> cells = mappings.cells(row);
        for (int i = 0; i < cells.size(); i++) {
          switch (types.get(i)) {
            case TIME -> {
              if (settings.rule().units().get(columns.get(i)) != Unit.EPOCH_DAYS) {
                evidence.addTime(columns.get(i), row.number(), cells.get(i));
              }
            }
            case HOURS, NUMBER -> evidence.addNumber(columns.get(i), row.number(), cells.get(i));
            case IDENTIFIER, FREE_TEXT -> {}
          }
        }
      }
    }
    return new NotationScan(evidence.verdict(), true);
  }
}
