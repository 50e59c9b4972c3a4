package dev.rotable.ingest.log;

import static java.util.Objects.requireNonNull;

import dev.rotable.ingest.cleanse.internal.FlightLimit;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.ingest.parquet.Column;
import dev.rotable.ingest.parquet.ParquetIn;
import dev.rotable.schemas.RecordKind;
import dev.rotable.schemas.avro.Flight;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of a segment. Format 1 logged impossible flights as records: they are passed
 * over, and the views list them as rejected.
 */
public final class SegmentReader {
  private SegmentReader() {}

  /** Without their narratives, which no calculation needs. */
  public static void read(Path folder, Segment segment, Consumer<Logged> out) throws IOException {
    read(folder, segment, false, (logged, index) -> out.accept(logged));
  }

  /**
   * Gives each record with its index in the segment.
   *
   * @param withNarratives whether to read them, and the rest that only a comparison of rows needs
   */
  public static void read(
      Path folder, Segment segment, boolean withNarratives, ObjIntConsumer<Logged> out)
      throws IOException {
    RecordKind kind = segment.table().kind();
    Schema schema = kind.schema();
    List<Column> columns = new ArrayList<>(LogTable.ORIGIN.subList(0, 4));
    Collections.addAll(columns, LogTable.FINGERPRINT, LogTable.MESSAGE_KEY, LogTable.ROW_KEY);
    if (withNarratives) {
      Collections.addAll(columns, LogTable.NOTES, LogTable.STATED_KEY, LogTable.STATED_COLUMNS);
    }
    int first = columns.size();
    Column.of(schema).stream().filter(c -> !isNarrative(c.name())).forEach(columns::add);
    int counted = columns.size() - first;
    Column.of(schema).stream()
        .filter(c -> withNarratives && isNarrative(c.name()))
        .forEach(columns::add);
    int[] rowsRead = {0};
    int[] positions =
        columns.stream().skip(first).mapToInt(c -> schema.getField(c.name()).pos()).toArray();
    ParquetIn.read(
        folder.resolve(segment.file()),
        columns,
        values -> {
          int index = rowsRead[0]++;
          SpecificRecordBase record = kind.newRecord();
          int fieldsSet = 0;
          for (int i = 0; i < positions.length; i++) {
            if (values[first + i] != null) {
              record.put(positions[i], values[first + i]);
              fieldsSet += i < counted ? 1 : 0;
            }
          }
          if (record instanceof Flight flight && FlightLimit.isExceededBy(flight)) {
            return;
          }
          Origin origin = new Origin(number(values[0]), number(values[1]), number(values[2]));
          out.accept(
              new Logged(
                  record,
                  origin,
                  number(values[3]),
                  number(values[4]),
                  fieldsSet,
                  (String) values[5],
                  (String) values[6],
                  withNarratives ? (String) values[7] : null,
                  withNarratives
                      ? new Stated((String) values[8], (String) values[9])
                      : Stated.NOTHING),
              index);
        });
  }

  private static boolean isNarrative(String field) {
    return field.equals("discrepancy") || field.equals("corrective_action");
  }

  private static long number(@Nullable Object value) {
    return (Long) requireNonNull(value);
  }

  /**
   * A record as the log holds it. See {@link Entry}.
   *
   * @param fieldsSet how many of its fields, narratives aside, have a value
   * @param messageKey its {@link Sent#key}
   * @param rowKey the same, if it stands in for an id
   * @param notes those on its fields, as JSON
   */
  public record Logged(
      SpecificRecordBase record,
      Origin origin,
      long extract,
      long fingerprint,
      int fieldsSet,
      @Nullable String messageKey,
      @Nullable String rowKey,
      @Nullable String notes,
      Stated stated) {
    /** One without notes, that states nothing beyond its record. */
    public Logged(
        SpecificRecordBase record,
        Origin origin,
        long extract,
        long fingerprint,
        int fieldsSet,
        @Nullable String messageKey,
        @Nullable String rowKey) {
      this(
          record,
          origin,
          extract,
          fingerprint,
          fieldsSet,
          messageKey,
          rowKey,
          null,
          Stated.NOTHING);
    }

    /** A row of a file. */
    public Logged(
        SpecificRecordBase record, Origin origin, long extract, long fingerprint, int fieldsSet) {
      this(record, origin, extract, fingerprint, fieldsSet, null, null);
    }
  }
}
