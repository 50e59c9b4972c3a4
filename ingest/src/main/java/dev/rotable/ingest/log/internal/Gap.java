package dev.rotable.ingest.log.internal;

/**
 * Offsets that Kafka deleted before the store had read them.
 *
 * @param run the id of the run that found them gone
 * @param source the topic and partition
 * @param isRefused whether a run with {@code --strict} has failed for them
 * @param isForgotten whether the topic has been forgotten since, so that nothing is missing now
 */
public record Gap(
    String run,
    String source,
    long firstOffset,
    long lastOffset,
    boolean isRefused,
    boolean isForgotten) {
  public Gap(String run, String source, long firstOffset, long lastOffset) {
    this(run, source, firstOffset, lastOffset, false, false);
  }

  public String sentence() {
    return "%s: Kafka deleted offsets %s to %s before this store read them. Send those records again."
        .formatted(source, firstOffset, lastOffset);
  }

  public Gap refused() {
    return new Gap(run, source, firstOffset, lastOffset, true, isForgotten);
  }

  Gap forgotten() {
    return new Gap(run, source, firstOffset, lastOffset, isRefused, true);
  }
}
