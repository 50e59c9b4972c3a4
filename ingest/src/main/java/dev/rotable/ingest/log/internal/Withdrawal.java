package dev.rotable.ingest.log.internal;

/**
 * The log's entry for rows that were forgotten or replaced.
 *
 * @param run the id of the run that withdrew them
 * @param source the file or sheet, or the topic and partition
 */
public record Withdrawal(String run, String source, long rows) {}
