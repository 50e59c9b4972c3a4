package dev.rotable.analytics.job;

import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.fact.SupplyFact;
import dev.rotable.ingest.flow.Key;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of one job, each list in order of time. Any of the lists can be empty: forms get
 * lost, and a requisition may name no job.
 *
 * @param onAircraft the O-level MAFs
 * @param inShop the I-level and depot MAFs
 */
public record LinkedJob(
    List<MafFact> onAircraft, List<MafFact> inShop, List<SupplyFact> requisitions) {

  /** Every record: those on the aircraft, then those in the shop, then the requisitions. */
  public List<JobFact> records() {
    List<JobFact> records = new ArrayList<>(onAircraft);
    records.addAll(inShop);
    records.addAll(requisitions);
    return records;
  }

  /** The JCN of its first record, suffix aside, and the day of that record. */
  @Nullable String id() {
    String jcn = first().jcnWithoutSuffix();
    return jcn == null ? null : jcn + "/" + first().openedAt().toLocalDate();
  }

  /** Spreads jobs evenly. */
  Key key() {
    JobFact first = first();
    return Key.of(first.jcn(), first.openedAt(), first.partNumber(), first.niin());
  }

  private JobFact first() {
    if (onAircraft.isEmpty()) {
      return inShop.isEmpty() ? requisitions.get(0) : inShop.get(0);
    }
    return onAircraft.get(0);
  }
}
