package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.internal.CutRow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Faults a last line that has no line break and is short of fields. Some programs leave out empty
 * fields at the end, so it must also be shorter than every row before it.
 */
final class LastRowCheck implements Rows {
  private final Layout layout;
  private final Rows rows;
  private int fewestFields = Integer.MAX_VALUE;

  LastRowCheck(Layout layout, Rows rows) {
    this.layout = layout;
    this.rows = rows;
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    RawRow row = rows.next();
    if (row == null || row.fault() != null) {
      return row;
    }
    int fields = row.cells().size();
    if (fields >= Math.min(fewestFields, layout.width(row)) || isRemark(row)) {
      return row;
    }
    fewestFields = fields;
    return row.raw() instanceof CutRow.UnendedText
        ? row.faulted(
            "the last line has %s of %s fields and no line break. %s"
                .formatted(fields, layout.width(row), CutRow.REASON))
        : row;
  }

  /** A total, or a line such as "Printed on 5 March" or "(25 rows affected)". */
  private static boolean isRemark(RawRow row) {
    return TotalRow.isAnyLabel(row.cell(TotalRow.labelIndex(row)).text())
        || (row.cells().size() == 1 && row.cell(0).text().matches("(?s).*\\p{L}{3}:? .*"));
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
