package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Supply;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A requisition. */
public record SupplyFact(
    @Nullable String jcn,
    LocalDateTime orderedAt,
    @Nullable String site,
    @Nullable String niin,
    @Nullable String partNumber,
    @Nullable String cage,
    @Nullable String parentPartNumber,
    int quantity,
    @Nullable LocalDateTime receivedAt,
    @Nullable Double unitPrice,
    Origin origin)
    implements JobFact {

  static SupplyFact of(Supply supply, Origin origin) {
    return new SupplyFact(
        supply.getJcn(),
        supply.getOrderedAt(),
        supply.getSite(),
        supply.getNiin(),
        supply.getPartNumber(),
        supply.getCage(),
        supply.getParentPartNumber(),
        supply.getQuantity(),
        supply.getReceivedAt(),
        supply.getUnitPrice(),
        origin);
  }

  @Override
  public LocalDateTime openedAt() {
    return orderedAt;
  }
}
