package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Catalog;
import org.jspecify.annotations.Nullable;

/** A line of a catalog. */
public record CatalogFact(
    @Nullable String niin,
    @Nullable String partNumber,
    @Nullable String cage,
    @Nullable String nomenclature,
    @Nullable String familyNiin,
    @Nullable Double unitPrice,
    @Nullable String wuc,
    @Nullable String aircraftType,
    int quantityPerAircraft,
    @Nullable String smr,
    Origin origin)
    implements Fact {

  static CatalogFact of(Catalog line, Origin origin) {
    return new CatalogFact(
        line.getNiin(),
        line.getPartNumber(),
        line.getCage(),
        line.getNomenclature(),
        line.getFamilyNiin(),
        line.getUnitPrice(),
        line.getWuc() != null ? line.getWuc() : line.getAta(),
        line.getAircraftType(),
        line.getQuantityPerAircraft(),
        line.getSmr(),
        origin);
  }
}
