package dev.rotable.ingest.log;

import dev.rotable.schemas.RecordKind;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a file or sheet.
 *
 * @param content SHA-256 of the file; with a suffix if that content had an earlier reading, which
 *     still counts in its own place
 * @param settings fingerprint of the settings that it was read with
 * @param rowsLeftOut the rows that a filter kept out, which are not among the rejected
 * @param columns the columns that were read, each with the number of records that have a value in
 *     it; null if the reading is from a store of format 1 or 2
 * @param cutRow the row in the middle of which the file ends, or 0
 */
public record Load(
    long feed,
    String source,
    String sheet,
    RecordKind kind,
    String content,
    String settings,
    long loadedAt,
    long rowsRead,
    long rowsRejected,
    long rowsLeftOut,
    @Nullable Map<String, Long> columns,
    long cutRow)
    implements Serializable {
  /** A reading whose columns are not known. */
  public Load(
      long feed,
      String source,
      String sheet,
      RecordKind kind,
      String content,
      String settings,
      long loadedAt,
      long rowsRead,
      long rowsRejected,
      long rowsLeftOut) {
    this(
        feed,
        source,
        sheet,
        kind,
        content,
        settings,
        loadedAt,
        rowsRead,
        rowsRejected,
        rowsLeftOut,
        null,
        0);
  }

  /** A reading that left no rows out. */
  public Load(
      long feed,
      String source,
      String sheet,
      RecordKind kind,
      String content,
      String settings,
      long loadedAt,
      long rowsRead,
      long rowsRejected) {
    this(feed, source, sheet, kind, content, settings, loadedAt, rowsRead, rowsRejected, 0);
  }

  /** The rows that are records or deletions. */
  public long rowsUsable() {
    return rowsRead - rowsRejected - rowsLeftOut;
  }
}
