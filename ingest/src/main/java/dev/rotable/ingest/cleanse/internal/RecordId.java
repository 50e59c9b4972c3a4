package dev.rotable.ingest.cleanse.internal;

import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Installation;
import java.util.List;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** What the revisions of one record have in common. */
public final class RecordId {
  /** No kind has more than one of these. */
  public static final List<String> COLUMNS = List.of("mcn", "flight_id", "document_number");

  private RecordId() {}

  /** The column that holds a kind's id, if one does. */
  public static Optional<String> column(RecordKind kind) {
    return COLUMNS.stream().filter(name -> kind.schema().getField(name) != null).findFirst();
  }

  /** Null if only its content identifies the record. */
  public static @Nullable String of(SpecificRecordBase record) {
    if (record instanceof Installation line) {
      return of(line);
    }
    for (String column : COLUMNS) {
      if (record.hasField(column)) {
        return (String) record.get(column);
      }
    }
    return null;
  }

  /**
   * An installation has no id of its own. A serial number or a time of revision shows that rows for
   * the same part, place and start are one installation, which a later extract may close. The type
   * is the place only where no aircraft is named.
   */
  private static @Nullable String of(Installation line) {
    if (line.getSerialNumber() == null && line.getUpdatedAt() == null) {
      return null;
    }
    return Fingerprint.textOf(
        line.getNiin(),
        line.getPartNumber(),
        line.getSite(),
        line.getAircraft(),
        line.getAircraft() == null ? line.getAircraftType() : null,
        line.getSerialNumber(),
        line.getInstalledAt());
  }
}
