package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.avro.Allowance;
import dev.rotable.schemas.avro.Catalog;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Installation;
import dev.rotable.schemas.avro.Maf;
import dev.rotable.schemas.avro.Supply;
import dev.rotable.schemas.internal.SchemaVersions;
import java.time.LocalDateTime;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * One logged version of a record.
 *
 * @param id the record's own id; null if its content identifies it
 * @param fieldsSet how many of its fields have a value
 * @param fingerprint identifies the values of the fields that its schema has always had
 * @param added identifies the values of the fields added since; 0 if it has none
 */
record Revision(
    @Nullable String id,
    @Nullable LocalDateTime updatedAt,
    int fieldsSet,
    long fingerprint,
    long added,
    long extract,
    Fact fact) {

  static Revision of(SegmentReader.Logged logged) {
    SpecificRecordBase record = logged.record();
    Origin origin = logged.origin();
    if (record instanceof Maf maf) {
      return of(logged, maf.getMcn(), maf.getUpdatedAt(), MafFact.of(maf, origin));
    }
    if (record instanceof Supply supply) {
      return of(
          logged, supply.getDocumentNumber(), supply.getUpdatedAt(), SupplyFact.of(supply, origin));
    }
    if (record instanceof Flight flight) {
      return of(logged, flight.getFlightId(), flight.getUpdatedAt(), FlightFact.of(flight, origin));
    }
    if (record instanceof Installation line) {
      return of(logged, id(line), line.getUpdatedAt(), InstallationFact.of(line, origin));
    }
    return record instanceof Catalog line
        ? of(logged, null, null, CatalogFact.of(line, origin))
        : of(logged, null, null, AllowanceFact.of((Allowance) record, origin));
  }

  private static Revision of(
      SegmentReader.Logged logged,
      @Nullable String id,
      @Nullable LocalDateTime updatedAt,
      Fact fact) {
    return new Revision(
        id,
        updatedAt,
        logged.fieldsSet(),
        logged.fingerprint(),
        added(logged.record()),
        logged.extract(),
        fact);
  }

  /**
   * An installation has no id of its own. A serial number or a time of revision shows that rows for
   * the same part, place and start are one installation, which a later extract may close. The type
   * is the place only where no aircraft is named.
   */
  private static @Nullable String id(Installation line) {
    if (line.getSerialNumber() == null && line.getUpdatedAt() == null) {
      return null;
    }
    return Long.toHexString(
        Fingerprint.of(
            line.getNiin(),
            line.getPartNumber(),
            line.getSite(),
            line.getAircraft(),
            line.getAircraft() == null ? line.getAircraftType() : null,
            line.getSerialNumber(),
            line.getInstalledAt()));
  }

  private static long added(SpecificRecordBase record) {
    long added = 0;
    int fields = record.getSchema().getFields().size();
    for (int i = SchemaVersions.originalFields(record.getSchema()); i < fields; i++) {
      added ^= record.get(i) == null ? 0 : Fingerprint.of(i, record.get(i));
    }
    return added;
  }

  /** Identifies all its values. */
  long content() {
    return fingerprint ^ added;
  }

  /** Equal for all revisions of one record, and for equal records without an id. */
  Key identity() {
    return Key.of(fact.getClass().getSimpleName(), id, id == null ? fingerprint : null);
  }

  Origin origin() {
    return fact.origin();
  }
}
