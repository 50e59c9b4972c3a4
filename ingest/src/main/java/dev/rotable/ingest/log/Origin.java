package dev.rotable.ingest.log;

/**
 * Where a logged row came from.
 *
 * @param feed one reading of a file or sheet, or one Kafka partition
 * @param row the row in the file, or the offset in the partition
 * @param loadedAt when it was loaded, in microseconds; later loads have later times
 */
public record Origin(long feed, long row, long loadedAt) {}
