package dev.rotable.ingest.log;

import dev.rotable.ingest.cleanse.Outcome;

/**
 * How far the log has followed one Kafka partition.
 *
 * @param nextOffset the first offset that is not yet in the log
 * @param loadedAt the {@link Origin#loadedAt} of its last message
 * @param extract the {@link Entry#extract} of its last message
 */
public record Position(
    long nextOffset,
    long rowsRead,
    long rowsRejected,
    long rowsLeftOut,
    long loadedAt,
    long extract) {
  public static final Position START = new Position(0, 0, 0);

  public Position(long nextOffset, long rowsRead, long rowsRejected) {
    this(nextOffset, rowsRead, rowsRejected, 0, 0, 0);
  }

  /** The topic and partition in a key of {@link Manifest#positions}. */
  public static String source(String key) {
    return key.substring(0, key.lastIndexOf('@'));
  }

  public Position after(long offset, Outcome outcome) {
    return new Position(
        offset + 1,
        rowsRead + 1,
        rowsRejected + (outcome.isFaulty() ? 1 : 0),
        rowsLeftOut + (outcome.isLeftOut() ? 1 : 0),
        loadedAt,
        extract);
  }

  /** The same, with its last message placed among the loads. */
  public Position inLoad(long loadedAt, long extract) {
    return new Position(nextOffset, rowsRead, rowsRejected, rowsLeftOut, loadedAt, extract);
  }

  public Position movedTo(long offset) {
    return new Position(offset, rowsRead, rowsRejected, rowsLeftOut, loadedAt, extract);
  }
}
