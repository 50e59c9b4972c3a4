package dev.rotable.ingest.cleanse.internal;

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

  /** The text of {@link #columns}. */
  public static String list(Iterable<String> columns) {
    return " " + String.join(" ", columns) + " ";
  }

  /** The part of a {@link #key} that names its columns. */
  public static String names(String key) {
    return key.substring(0, key.indexOf('=') + 1);
  }
}
