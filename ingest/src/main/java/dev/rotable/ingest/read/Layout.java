package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.DelimitedSheet;
import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import dev.rotable.ingest.read.form.Sheet;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sheet whose header has been found.
 *
 * @param headerRow the row of the header, or 0 where each row names its own cells
 * @param titleRows how many rows above the header hold something
 */
record Layout(Sheet sheet, long headerRow, int titleRows, List<String> headers)
    implements Serializable {

  /** The rows below the header. */
  Rows open() throws IOException {
    Rows rows = sheet.open();
    try {
      RawRow row = headerRow == 0 ? null : rows.next();
      while (row != null && row.number() < headerRow) {
        row = rows.next();
      }
      return rows;
    } catch (IOException e) {
      rows.close();
      throw e;
    }
  }

  /** The delimiter of a text file; otherwise 0. */
  char delimiter() {
    return sheet instanceof DelimitedSheet delimited ? delimited.delimiter() : 0;
  }

  /** Why a row's cells cannot be matched to the headers, if they cannot. */
  @Nullable String fault(RawRow row) {
    if (row.fault() != null || delimiter() == 0 || row.extent() <= headers.size()) {
      return row.fault();
    }
    return "the row has %s fields and the header has %s. A value that holds the delimiter needs quotes"
        .formatted(row.extent(), headers.size());
  }

  boolean repeatsHeader(RawRow row) {
    if (headerRow == 0) {
      return false;
    }
    for (int i = 0; i < headers.size(); i++) {
      if (!headers.get(i).equalsIgnoreCase(row.cell(i).text())) {
        return false;
      }
    }
    return true;
  }
}
