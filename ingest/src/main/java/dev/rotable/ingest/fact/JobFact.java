package dev.rotable.ingest.fact;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A record that belongs to a job: a MAF or a requisition. */
public sealed interface JobFact extends Fact permits MafFact, SupplyFact {
  @Nullable String jcn();

  /** When the work was received, or the part ordered. */
  LocalDateTime openedAt();

  @Nullable String site();

  @Nullable String partNumber();

  @Nullable String cage();

  @Nullable String niin();

  @Nullable String parentPartNumber();

  int quantity();
}
