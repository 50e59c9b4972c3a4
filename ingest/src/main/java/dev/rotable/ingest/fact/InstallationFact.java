package dev.rotable.ingest.fact;

import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Installation;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Where a part was fitted, and for how long. It is never removed before it is installed. */
public record InstallationFact(
    @Nullable String niin,
    @Nullable String partNumber,
    @Nullable String site,
    @Nullable String aircraft,
    @Nullable String aircraftType,
    @Nullable String serialNumber,
    int quantity,
    @Nullable LocalDateTime installedAt,
    @Nullable LocalDateTime removedAt,
    @Nullable Double hoursSinceInstall,
    @Nullable Double hoursSinceNew,
    Origin origin)
    implements Fact {

  static InstallationFact of(Installation line, Origin origin) {
    return new InstallationFact(
        line.getNiin(),
        line.getPartNumber(),
        line.getSite(),
        line.getAircraft(),
        line.getAircraftType(),
        line.getSerialNumber(),
        line.getQuantity(),
        line.getInstalledAt(),
        line.getRemovedAt(),
        line.getHoursSinceInstall(),
        line.getHoursSinceNew(),
        origin);
  }
}
