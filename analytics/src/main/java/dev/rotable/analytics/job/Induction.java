package dev.rotable.analytics.job;

import static java.util.Objects.requireNonNullElse;

import dev.rotable.analytics.rules.Disposition;
import dev.rotable.ingest.fact.MafFact;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A part's stay in the shop.
 *
 * @param startedAt the part's removal in this job, else the shop's receipt of it
 * @param turnaround null until the induction is closed with a completion time
 */
public record Induction(
    Disposition disposition, LocalDateTime startedAt, @Nullable Turnaround turnaround) {

  static Induction of(MafFact maf, Disposition disposition, @Nullable LocalDateTime removedAt) {
    LocalDateTime start = removedAt == null ? maf.receivedAt() : removedAt;
    LocalDateTime end = maf.completedAt();
    if (end == null || disposition == Disposition.OPEN) {
      return new Induction(disposition, start, null);
    }
    long total = secondsBetween(start, end);
    LocalDateTime inWork = maf.inWorkAt();
    Long processing =
        inWork == null && removedAt == null
            ? null
            : Math.min(total, secondsBetween(start, inWork == null ? maf.receivedAt() : inWork));
    Double awpHours = maf.awpHours();
    Long awaitingParts =
        awpHours == null
            ? null
            : Math.min(total - requireNonNullElse(processing, 0L), Math.round(awpHours * 3600));
    return new Induction(disposition, start, new Turnaround(total, processing, awaitingParts));
  }

  private static long secondsBetween(LocalDateTime from, LocalDateTime to) {
    return Math.max(0, ChronoUnit.SECONDS.between(from, to));
  }

  /**
   * Time from removal to completion. A share is null where the columns do not tell it.
   *
   * @param processingSeconds until work began or, without that time, until the shop had the part
   */
  public record Turnaround(
      long seconds, @Nullable Long processingSeconds, @Nullable Long awaitingPartsSeconds) {
    public static final double SECONDS_A_DAY = 86_400;

    double days() {
      return seconds / SECONDS_A_DAY;
    }
  }
}
