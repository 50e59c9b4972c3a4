package dev.rotable.analytics.job;

import dev.rotable.analytics.rules.Level;
import dev.rotable.analytics.rules.Work;
import dev.rotable.ingest.fact.MafFact;
import org.jspecify.annotations.Nullable;

/**
 * A MAF and what it counts as. It counts {@code maf.quantity()} times, at {@code maf.receivedAt()}.
 *
 * @param isAbort true for one MAF of a job at most, and counted once whatever the quantity
 * @param induction null unless the MAF is one
 * @param isCovered whether it falls on a day that both MAFs and flights cover, and so gives rates.
 *     Shop work goes with the day of its job
 * @param isFitted false if its part has installation records, and they do not put it here now
 */
public record Action(
    Placement placement,
    Level level,
    Work work,
    boolean isFailure,
    boolean isAbort,
    @Nullable Induction induction,
    MafFact maf,
    boolean isCovered,
    boolean isFitted) {

  /** One that gives rates. */
  public Action(
      Placement placement,
      Level level,
      Work work,
      boolean isFailure,
      boolean isAbort,
      @Nullable Induction induction,
      MafFact maf) {
    this(placement, level, work, isFailure, isAbort, induction, maf, true, true);
  }
}
