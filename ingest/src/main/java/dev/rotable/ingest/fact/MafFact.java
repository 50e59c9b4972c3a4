package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Maf;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A maintenance action form. An ATA code stands in for a work unit code that it lacks. */
public record MafFact(
    @Nullable String jcn,
    LocalDateTime receivedAt,
    @Nullable String site,
    @Nullable String aircraft,
    @Nullable String aircraftType,
    @Nullable String level,
    @Nullable String wuc,
    @Nullable String partNumber,
    @Nullable String cage,
    @Nullable String serialNumber,
    @Nullable String niin,
    @Nullable String parentPartNumber,
    int quantity,
    String actionTaken,
    @Nullable String malfunction,
    @Nullable String transaction,
    @Nullable String typeMaintenance,
    @Nullable String whenDiscovered,
    @Nullable LocalDateTime inWorkAt,
    @Nullable LocalDateTime completedAt,
    @Nullable Double manHours,
    @Nullable Double awpHours,
    @Nullable Double materialCost,
    Origin origin,
    @Nullable String nomenclature)
    implements JobFact {

  /** One that gives its part no name. */
  public MafFact(
      @Nullable String jcn,
      LocalDateTime receivedAt,
      @Nullable String site,
      @Nullable String aircraft,
      @Nullable String aircraftType,
      @Nullable String level,
      @Nullable String wuc,
      @Nullable String partNumber,
      @Nullable String cage,
      @Nullable String serialNumber,
      @Nullable String niin,
      @Nullable String parentPartNumber,
      int quantity,
      String actionTaken,
      @Nullable String malfunction,
      @Nullable String transaction,
      @Nullable String typeMaintenance,
      @Nullable String whenDiscovered,
      @Nullable LocalDateTime inWorkAt,
      @Nullable LocalDateTime completedAt,
      @Nullable Double manHours,
      @Nullable Double awpHours,
      @Nullable Double materialCost,
      Origin origin) {
    this(
        jcn,
        receivedAt,
        site,
        aircraft,
        aircraftType,
        level,
        wuc,
        partNumber,
        cage,
        serialNumber,
        niin,
        parentPartNumber,
        quantity,
        actionTaken,
        malfunction,
        transaction,
        typeMaintenance,
        whenDiscovered,
        inWorkAt,
        completedAt,
        manHours,
        awpHours,
        materialCost,
        origin,
        null);
  }

  static MafFact of(Maf maf, Origin origin) {
    return new MafFact(
        maf.getJcn().isEmpty() ? null : maf.getJcn(),
        maf.getReceivedAt(),
        maf.getSite(),
        maf.getAircraft(),
        maf.getAircraftType(),
        maf.getLevel(),
        maf.getWuc() != null ? maf.getWuc() : maf.getAta(),
        maf.getPartNumber(),
        maf.getCage(),
        maf.getSerialNumber(),
        maf.getNiin(),
        maf.getParentPartNumber(),
        maf.getQuantity(),
        maf.getActionTaken(),
        maf.getMalfunction(),
        maf.getTransaction(),
        maf.getTypeMaintenance(),
        maf.getWhenDiscovered(),
        maf.getInWorkAt(),
        maf.getCompletedAt(),
        maf.getManHours(),
        maf.getAwpHours(),
        maf.getMaterialCost(),
        origin,
        maf.getNomenclature());
  }

  @Override
  public LocalDateTime openedAt() {
    return receivedAt;
  }
}
