package dev.rotable.ingest.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotable.ingest.cleanse.Outcome;
import dev.rotable.ingest.parquet.Micros;
import dev.rotable.schemas.RecordKind;
import java.time.LocalDateTime;
import org.apache.avro.specific.SpecificRecordBase;

/**
 * One row or message on its way into the log.
 *
 * @param source the file, or the topic and partition
 * @param extract the batch within which equal rows are separate records
 */
public record Entry(RecordKind kind, String source, Origin origin, long extract, Outcome outcome) {

  /** Identifies a record's content, whatever file or message brought it. */
  public static long fingerprint(SpecificRecordBase record) {
    StringBuilder text = new StringBuilder(512);
    // Only fields that are set count, by position, so that appending a field changes nothing.
    for (int i = 0, fields = record.getSchema().getFields().size(); i < fields; i++) {
      Object value = record.get(i);
      if (value instanceof String word) {
        text.append(i).append('"').append(word.length()).append(':').append(word);
      } else if (value != null) {
        text.append(i).append('=').append(bits(value)).append(';');
      }
    }
    return Hashing.farmHashFingerprint64().hashBytes(text.toString().getBytes(UTF_8)).asLong();
  }

  private static long bits(Object value) {
    if (value instanceof LocalDateTime time) {
      return Micros.of(time);
    }
    return value instanceof Double number ? Double.doubleToLongBits(number + 0.0) : (Integer) value;
  }
}
