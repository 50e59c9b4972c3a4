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
    Origin origin,
    @Nullable Double leadTimeDays,
    @Nullable Double essentiality)
    implements Fact {

  /** A line without a lead time or an essentiality. */
  public CatalogFact(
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
      Origin origin) {
    this(
        niin,
        partNumber,
        cage,
        nomenclature,
        familyNiin,
        unitPrice,
        wuc,
        aircraftType,
        quantityPerAircraft,
        smr,
        origin,
        null,
        null);
  }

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
        origin,
        line.getLeadTimeDays(),
        line.getEssentiality());
  }
}
