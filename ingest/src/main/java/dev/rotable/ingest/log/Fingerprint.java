package dev.rotable.ingest.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.rotable.ingest.parquet.Micros;
import dev.rotable.schemas.avro.Maf;
import dev.rotable.schemas.internal.SchemaVersions;
import java.time.LocalDateTime;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * The 64-bit identities that the log keeps. New rows are compared with old ones by them, so how
 * they are made is part of the store's format.
 */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * Identifies a record's content, whatever file or message brought it. Fields that were added to
   * its schema later do not count, so a row is the same row to a version that ignored them.
   */
  public static long ofRecord(SpecificRecordBase record) {
    return hash(textOfRecord(record));
  }

  /** What {@link #ofRecord} hashes. It is equal for two records only if those fields are. */
  public static String textOfRecord(SpecificRecordBase record) {
    StringBuilder text = new StringBuilder(512);
    for (int i = 0, fields = identifyingFields(record); i < fields; i++) {
      Object value = record.get(i);
      if (value instanceof String word) {
        text.append(i).append('"').append(word.length()).append(':').append(word);
      } else if (value != null) {
        text.append(i).append('=').append(bits(value)).append(';');
      }
    }
    return text.toString();
  }

  /**
   * No earlier version logged a MAF without a JCN. Its reason, system or age may be all that tells
   * it from another of the same day.
   */
  private static int identifyingFields(SpecificRecordBase record) {
    return record instanceof Maf maf && maf.getJcn().isEmpty()
        ? record.getSchema().getFields().size()
        : SchemaVersions.originalFields(record.getSchema());
  }

  /** Identifies a feed or an extract by the text of some values, which may be null. */
  public static long of(@Nullable Object... values) {
    return hash(textOf(values));
  }

  /** What {@link #of} hashes. */
  public static String textOf(@Nullable Object... values) {
    StringBuilder text = new StringBuilder(64);
    for (Object value : values) {
      if (value != null) {
        String part = value.toString();
        text.append(part.length()).append(':').append(part);
      }
      text.append(';');
    }
    return text.toString();
  }

  private static long bits(Object value) {
    if (value instanceof LocalDateTime time) {
      return Micros.of(time);
    }
    return value instanceof Double number ? Double.doubleToLongBits(number + 0.0) : (Integer) value;
  }

  private static long hash(String text) {
    return Hashing.farmHashFingerprint64().hashBytes(text.getBytes(UTF_8)).asLong();
  }
}
