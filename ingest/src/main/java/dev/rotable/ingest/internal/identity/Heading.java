package dev.rotable.ingest.internal.identity;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.rotable.ingest.cleanse.internal.Stated;
import dev.rotable.schemas.RecordKind;
import java.util.Map;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A row's {@link Stated}, in the few bytes that a job can keep for every row.
 *
 * @param isKnown whether the columns of its file are known
 * @param columns a bit for each of its kind's columns that the file has, and the last for a finding
 * @param constants the same, for those that only a constant fills
 */
public record Heading(
    RecordKind kind, @Nullable String key, boolean isKnown, long columns, long constants) {

  /** All the rows of a file have one text, or two. */
  private static final LoadingCache<Map.Entry<RecordKind, String>, Heading> READ =
      CacheBuilder.newBuilder()
          .maximumSize(1000)
          .build(CacheLoader.from(text -> read(requireNonNull(text).getKey(), text.getValue())));

  static Heading of(RecordKind kind, Stated stated) {
    if (stated.columns() == null) {
      return new Heading(kind, stated.key(), false, 0, 0);
    }
    Heading read = READ.getUnchecked(Map.entry(kind, stated.columns()));
    return new Heading(kind, stated.key(), true, read.columns, read.constants);
  }

  private static Heading read(RecordKind kind, String text) {
    long columns = 0;
    long constants = 0;
    for (String word : text.split(" ", -1)) {
      if (word.startsWith(Stated.CONSTANT)) {
        constants |= bit(kind, word.substring(Stated.CONSTANT.length()));
      } else {
        columns |= bit(kind, word);
      }
    }
    return new Heading(kind, null, true, columns, constants);
  }

  private static long bit(RecordKind kind, String column) {
    Schema.Field field = kind.schema().getField(column);
    return field != null ? 1L << field.pos() : column.equals(Stated.FINDING) ? Long.MIN_VALUE : 0;
  }

  /** Whether the row's file is known to have neither this column nor a constant for it. */
  boolean lacks(String column) {
    return isKnown && !has(column) && !hasConstant(column);
  }

  /** Whether the row's file is known to have this column. */
  boolean has(String column) {
    return isKnown && (columns & bit(kind, column)) != 0;
  }

  boolean hasConstant(String column) {
    return isKnown && (constants & bit(kind, column)) != 0;
  }

  /** Whether both rows have a key of the same columns, so that their keys can be compared. */
  boolean isKeyedLike(Heading other) {
    return key != null && other.key != null && Stated.names(key).equals(Stated.names(other.key));
  }

  /** What this row and a later one say together. */
  Heading then(Heading later) {
    return new Heading(
        kind,
        later.key != null ? later.key : key,
        isKnown && later.isKnown,
        columns | later.columns,
        constants | later.constants);
  }
}
