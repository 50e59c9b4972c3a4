package dev.rotable.analytics.job;

import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.match.Match;
import org.jspecify.annotations.Nullable;

/**
 * A record of a job with its part.
 *
 * @param namedParent the part key of its {@code parent_part_number}, if it has one
 */
public record Member(JobFact record, Match match, @Nullable String namedParent) {

  MafFact maf() {
    return (MafFact) record;
  }

  /** Where either names no part, the JCN's suffix has to tell. */
  boolean isSamePartAs(Member other) {
    return (match.partKey() == null || other.match.partKey() == null)
        ? record.jcnSuffix().equals(other.record.jcnSuffix())
        : match.partKey().equals(other.match.partKey());
  }
}
