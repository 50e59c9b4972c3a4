package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Allowance;
import org.jspecify.annotations.Nullable;

/** A line of an allowance list. */
public record AllowanceFact(
    @Nullable String site,
    @Nullable String niin,
    @Nullable String partNumber,
    int allowance,
    Origin origin)
    implements Fact {

  static AllowanceFact of(Allowance line, Origin origin) {
    return new AllowanceFact(
        line.getSite(), line.getNiin(), line.getPartNumber(), line.getAllowance(), origin);
  }
}
