package dev.rotable.ingest.read;

import dev.rotable.ingest.read.form.RawRow;
import dev.rotable.ingest.read.form.Rows;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows below a header. Where exports were pasted together and the header comes again in another
 * order, the rows after it are named by the new one.
 */
final class Body implements Rows {
  /** The fault of such a header. */
  static final String REPEATS_HEADER = "the row repeats the header";

  private final Layout layout;
  private final Rows rows;
  private List<String> laterHeaders = List.of();

  Body(Layout layout, Rows rows) {
    this.layout = layout;
    this.rows = rows;
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    RawRow row = rows.next();
    while (row != null && row.number() <= layout.headerRow()) {
      row = rows.next();
    }
    if (row == null || row.fault() != null) {
      return row;
    }
    if (layout.repeatsHeader(row)) {
      laterHeaders = row.texts().equals(layout.ownHeaders()) ? List.of() : row.texts();
      return row.faulted(REPEATS_HEADER);
    }
    return laterHeaders.isEmpty() ? row : row.named(laterHeaders);
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
