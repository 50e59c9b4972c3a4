package dev.rotable.ingest.log;

import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.log.internal.Sent;
import dev.rotable.schemas.RecordKind;

/**
 * One row or message on its way into the log.
 *
 * @param source the file, or the topic and partition
 * @param extract the batch within which equal rows are separate records
 */
public record Entry(
    RecordKind kind, String source, Origin origin, long extract, Outcome outcome, Sent sent) {
  /** A row of a file. */
  public Entry(RecordKind kind, String source, Origin origin, long extract, Outcome outcome) {
    this(kind, source, origin, extract, outcome, Sent.NOT);
  }
}
