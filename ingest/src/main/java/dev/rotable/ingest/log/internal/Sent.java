package dev.rotable.ingest.log.internal;

import org.jspecify.annotations.Nullable;

/**
 * What the log keeps of a Kafka message, besides its record.
 *
 * @param key the topic and key, for a tombstone to find the record by; empty if the message has no
 *     key but its id; null for a row of a published file, which has no more order than in the file
 * @param isRowKey whether the key names one row of a database, and so stands in for a missing id
 * @param message the whole of a rejected message, so that it can be tried again
 * @param retries how often it has been tried again
 */
public record Sent(@Nullable String key, boolean isRowKey, @Nullable String message, int retries) {
  /** For a row of a file. */
  public static final Sent NOT = new Sent(null, false, null, 0);
}
