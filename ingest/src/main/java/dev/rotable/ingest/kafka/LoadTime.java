package dev.rotable.ingest.kafka;

import dev.rotable.ingest.log.Position;
import dev.rotable.schemas.RecordKind;

/**
 * Places a message among the loads. Within a partition offsets give the order, whatever the
 * timestamps say. Timestamps only order it against other partitions and files.
 */
final class LoadTime {
  /** A producer's clock may run a little ahead. Beyond this, the message counts as sent now. */
  private static final long MOST_AHEAD_MILLIS = 60_000;

  /** Partitions that are fewer than this apart never give two single lines the same time. */
  private static final int LANES = 64;

  private LoadTime() {}

  /**
   * The message's time in microseconds.
   *
   * @param before the partition up to the message
   */
  static long of(Message message, RecordKind kind, long extract, Position before, long nowMillis) {
    long stamp = message.timestampMillis();
    long sent = 1000 * (stamp < 0 || stamp > nowMillis + MOST_AHEAD_MILLIS ? nowMillis : stamp);
    if (!isList(kind)) {
      return Math.max(sent, before.loadedAt()); // Among equal times, the offset decides.
    }
    long later = Math.max(sent, before.loadedAt() + 1);
    if (message.extract() != null) {
      return extract == before.extract() ? before.loadedAt() : later;
    }
    return later + Math.floorMod(message.partition() - later, LANES);
  }

  /** Lines with one time are one list, and add up. A line with a later time restates them. */
  private static boolean isList(RecordKind kind) {
    return kind == RecordKind.ALLOWANCE || kind == RecordKind.CATALOG;
  }
}
