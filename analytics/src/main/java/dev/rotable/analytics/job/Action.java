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
 */
public record Action(
    Placement placement,
    Level level,
    Work work,
    boolean isFailure,
    boolean isAbort,
    @Nullable Induction induction,
    MafFact maf) {}
