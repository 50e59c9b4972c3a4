package dev.rotable.ingest.log;

import dev.rotable.schemas.RecordKind;
import java.io.Serializable;

/**
 * One reading of a file or sheet.
 *
 * @param content SHA-256 of the file
 * @param settings fingerprint of the settings that it was read with
 * @param rowsLeftOut the rows that a filter kept out, which are not among the rejected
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
    long rowsLeftOut)
    implements Serializable {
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
}
