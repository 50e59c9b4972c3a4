package dev.rotable.ingest.log;

import dev.rotable.ingest.cleanse.Outcome;

/**
 * How far the log has followed one Kafka partition.
 *
 * @param nextOffset the first offset that is not yet in the log
 */
public record Position(long nextOffset, long rowsRead, long rowsRejected, long rowsLeftOut) {
  public static final Position START = new Position(0, 0, 0);

  public Position(long nextOffset, long rowsRead, long rowsRejected) {
    this(nextOffset, rowsRead, rowsRejected, 0);
  }

  public Position after(long offset, Outcome outcome) {
    return new Position(
        offset + 1,
        rowsRead + 1,
        rowsRejected + (outcome.isFaulty() ? 1 : 0),
        rowsLeftOut + (outcome.isLeftOut() ? 1 : 0));
  }
}
