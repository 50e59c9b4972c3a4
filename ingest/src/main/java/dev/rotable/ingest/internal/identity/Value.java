package dev.rotable.ingest.internal.identity;

import static java.util.Objects.requireNonNull;

import dev.rotable.schemas.RecordKind;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field of a record that is not empty, in a form that can cross a shuffle. */
public record Value(
    int position,
    @Nullable String text,
    @Nullable Integer count,
    @Nullable Double number,
    @Nullable LocalDateTime time) {

  /** Those of an array in the order of a kind's columns. */
  static List<Value> all(@Nullable Object[] fields) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] != null) {
        values.add(of(i, fields[i]));
      }
    }
    return values;
  }

  static Value of(int position, Object value) {
    return new Value(
        position,
        value instanceof String text ? text : null,
        value instanceof Integer count ? count : null,
        value instanceof Double number ? number : null,
        value instanceof LocalDateTime time ? time : null);
  }

  static @Nullable Object[] array(RecordKind kind, List<Value> values) {
    @Nullable Object[] fields = new Object[kind.schema().getFields().size()];
    values.forEach(value -> fields[value.position] = value.get());
    return fields;
  }

  Object get() {
    if (text != null) {
      return text;
    }
    return count != null ? count : number != null ? (Object) number : requireNonNull(time);
  }
}
