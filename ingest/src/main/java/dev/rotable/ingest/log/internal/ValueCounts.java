package dev.rotable.ingest.log.internal;

import dev.rotable.schemas.RecordKind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** Counts the records that have a value in each column. A default, such as 1, is none. */
public final class ValueCounts {
  private final List<Schema.Field> fields;
  private final @Nullable Object[] defaults;
  private final long[] counts;

  public ValueCounts(RecordKind kind) {
    fields = kind.schema().getFields();
    defaults = fields.stream().map(Schema.Field::defaultVal).toArray();
    counts = new long[defaults.length];
  }

  /** Counts a record, given as its value at each position of the schema. */
  public void count(IntFunction<@Nullable Object> record) {
    for (int i = 0; i < counts.length; i++) {
      Object value = record.apply(i);
      counts[i] += value == null || value.equals(defaults[i]) ? 0 : 1;
    }
  }

  /** Only the columns that have a value. */
  public Map<String, Long> byColumn() {
    Map<String, Long> filled = new TreeMap<>();
    fields.stream()
        .filter(field -> counts[field.pos()] > 0)
        .forEach(field -> filled.put(field.name(), counts[field.pos()]));
    return filled;
  }
}
