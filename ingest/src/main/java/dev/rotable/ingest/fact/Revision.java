package dev.rotable.ingest.fact;

import dev.rotable.ingest.cleanse.internal.RecordId;
import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.RecordKind;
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
 * @param text that content, spelt out, so that no two records can be taken for one by their hashes
 * @param fieldsSet how many of its fields have a value
 * @param fingerprint identifies the values of the fields that its schema has always had
 * @param added identifies the values of the fields added since; 0 if it has none
 * @param messageKey see {@link dev.rotable.ingest.log.internal.Sent#key}
 */
record Revision(
    @Nullable String id,
    @Nullable String text,
    @Nullable LocalDateTime updatedAt,
    int fieldsSet,
    long fingerprint,
    long added,
    long extract,
    @Nullable String messageKey,
    Fact fact) {

  /** A record without an id must have been read with its narratives. */
  static Revision of(SegmentReader.Logged logged) {
    SpecificRecordBase record = logged.record();
    String id = RecordId.of(record);
    id = id == null ? logged.rowKey() : id;
    LocalDateTime updatedAt =
        record.hasField("updated_at") ? (LocalDateTime) record.get("updated_at") : null;
    Fact fact = factOf(logged);
    return new Revision(
        id,
        id == null ? Fingerprint.textOfRecord(record) : null,
        updatedAt,
        logged.fieldsSet(),
        logged.fingerprint(),
        added(logged.record()),
        logged.extract(),
        logged.messageKey(),
        fact);
  }

  /** A row that is known to be the only one of its identity, and so needs none. */
  static Revision unrivalled(SegmentReader.Logged logged) {
    return new Revision(null, null, null, 0, 0, 0, 0, null, factOf(logged));
  }

  boolean isUnrivalled() {
    return id == null && text == null;
  }

  private static Fact factOf(SegmentReader.Logged logged) {
    SpecificRecordBase record = logged.record();
    Origin origin = logged.origin();
    if (record instanceof Maf maf) {
      return MafFact.of(maf, origin);
    }
    if (record instanceof Supply supply) {
      return SupplyFact.of(supply, origin);
    }
    if (record instanceof Flight flight) {
      return MeterFact.orFlight(flight, origin);
    }
    if (record instanceof Installation line) {
      return InstallationFact.of(line, origin);
    }
    return record instanceof Catalog line
        ? CatalogFact.of(line, origin)
        : AllowanceFact.of((Allowance) record, origin);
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
    return Key.of(fact.getClass().getSimpleName(), id, text);
  }

  RecordKind kind() {
    if (fact instanceof JobFact) {
      return fact instanceof MafFact ? RecordKind.MAF : RecordKind.SUPPLY;
    }
    if (fact instanceof FlightFact || fact instanceof MeterFact) {
      return RecordKind.FLIGHT;
    }
    if (fact instanceof InstallationFact) {
      return RecordKind.INSTALLATION;
    }
    return fact instanceof CatalogFact ? RecordKind.CATALOG : RecordKind.ALLOWANCE;
  }

  Origin origin() {
    return fact.origin();
  }
}
