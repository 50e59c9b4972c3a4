package dev.rotable.ingest.internal.identity;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.flow.Key;
import dev.rotable.ingest.log.Fingerprint;
import dev.rotable.ingest.log.Origin;
import dev.rotable.ingest.log.SegmentReader;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Maf;
import dev.rotable.schemas.internal.SchemaVersions;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * A row of the log, with all that is needed to compare it with others.
 *
 * @param group see {@link Glance#group}
 * @param id see {@link Glance#id}
 * @param credits the amounts that it gives as negative, which the log keeps only as notes
 * @param extract the file or batch that it came in, or else the one message
 * @param messageKey see {@link dev.rotable.ingest.log.internal.Sent#key}
 * @param fieldsSet how many of its fields have a value
 * @param content identifies all its values
 */
public record Row(
    RecordKind kind,
    String group,
    @Nullable String id,
    List<Value> values,
    List<Value> credits,
    Heading stated,
    @Nullable LocalDateTime time,
    @Nullable LocalDateTime updatedAt,
    long extract,
    @Nullable String messageKey,
    int fieldsSet,
    long content,
    Origin origin) {

  public static final Comparator<Origin> LOAD_ORDER =
      Comparator.comparingLong(Origin::loadedAt).thenComparingLong(Origin::row);

  static final Comparator<Row> BY_LOAD =
      Comparator.comparing(Row::origin, LOAD_ORDER).thenComparingLong(Row::content);

  /** The record must have been read with its narratives. */
  public static Row of(RecordKind kind, SegmentReader.Logged logged) {
    SpecificRecordBase record = logged.record();
    @Nullable Object[] fields = new Object[kind.schema().getFields().size()];
    Arrays.setAll(fields, record::get);
    long content = logged.fingerprint();
    for (int i = SchemaVersions.originalFields(kind.schema()); i < fields.length; i++) {
      content ^= fields[i] == null ? 0 : Fingerprint.of(i, fields[i]);
    }
    Glance glance = Glance.of(kind, logged);
    return new Row(
        kind,
        glance.group(),
        glance.id(),
        Value.all(fields),
        glance.mayBeCredit() ? Credits.in(requireNonNull(logged.notes())) : List.of(),
        Heading.of(kind, logged.stated()),
        glance.time(),
        record.hasField("updated_at") ? (LocalDateTime) record.get("updated_at") : null,
        isLoadOfItsOwn(logged)
            ? Fingerprint.of(logged.origin().feed(), logged.origin().row())
            : logged.extract(),
        logged.messageKey(),
        logged.fieldsSet(),
        content,
        logged.origin());
  }

  /**
   * A producer's message may revise the one before it, as a later file does. That is not so of the
   * Navy's forms, of which a job has several, nor of flights, of which a day has several.
   */
  private static boolean isLoadOfItsOwn(SegmentReader.Logged row) {
    if (row.messageKey() == null) {
      return false;
    }
    if (row.record() instanceof Flight flight) {
      return flight.getAircraft() != null
          && (flight.getFlightHoursMeter() != null || flight.getFlightHours() > 24);
    }
    return row.record() instanceof Maf maf
        && maf.getLevel() == null
        && maf.getTransaction() == null;
  }

  /** Equal for the rows of one group. */
  public Key key() {
    return Key.of(kind, group);
  }

  /** The value of a column; null if the row has none, or its kind has no such column. */
  public @Nullable Object get(String column) {
    Schema.Field field = kind.schema().getField(column);
    for (Value value : values) {
      if (field != null && value.position() == field.pos()) {
        return value.get();
      }
    }
    return null;
  }

  /** Whether its record's own id, and no key of the user's, says which record it is. */
  boolean goesById() {
    return id != null && stated.key() == null;
  }

  /** Whether a producer sent it. A row of a published file is still a row of a file. */
  boolean isMessage() {
    return messageKey != null;
  }
}
