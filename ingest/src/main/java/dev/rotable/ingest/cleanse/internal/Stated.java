package dev.rotable.ingest.cleanse.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a row says beyond its record, which the analysis needs in order to compare it with others.
 * The log keeps both texts, so their form is part of the store's format.
 *
 * @param key the columns of the setting {@code key} and their values, as {@code NAMES=VALUES}; null
 *     without that setting, or if one of the values is blank
 * @param columns the columns that the row's file has, between spaces. One that only a constant
 *     fills starts with {@link #CONSTANT}. A quantity is named only if the row gives one. Null for
 *     a producer's message and for a row of an older store, which are taken to have every column
 */
public record Stated(@Nullable String key, @Nullable String columns) {
  public static final Stated NOTHING = new Stated(null, null);

  public static final String CONSTANT = "=";

  /** Stands among the columns for a header such as "Shop finding", which adds to the reason. */
  public static final String FINDING = "finding";

  /** Whether the row's file is known to have neither this column nor a constant for it. */
  public boolean lacks(String column) {
    return columns != null && !has(column) && !hasConstant(column);
  }

  /** Whether the row's file is known to have this column. */
  public boolean has(String column) {
    return columns != null && columns.contains(" " + column + " ");
  }

  public boolean hasConstant(String column) {
    return has(CONSTANT + column);
  }

  /** Whether both rows have a key of the same columns, so that their keys can be compared. */
  public boolean isKeyedLike(Stated other) {
    return key != null && other.key != null && names(key).equals(names(other.key));
  }

  /** What this row and a later one say together. */
  public Stated then(Stated later) {
    String laterKey = later.key != null ? later.key : key;
    if (columns == null || later.columns == null || columns.equals(later.columns)) {
      return new Stated(laterKey, later.columns == null ? null : columns);
    }
    String[] both = (columns + later.columns).strip().split(" +");
    return new Stated(laterKey, list(Arrays.stream(both).distinct().toList()));
  }

  /** The text of {@link #columns}. */
  public static String list(Iterable<String> columns) {
    return " " + String.join(" ", columns) + " ";
  }

  /** The part of a {@link #key} that names its columns. */
  public static String names(String key) {
    return key.substring(0, key.indexOf('=') + 1);
  }
}
