package dev.rotable.ingest.cleanse.value;

import org.jspecify.annotations.Nullable;

/**
 * A value, a problem, or a value that is usable but suspect.
 *
 * @param problem completes a sentence that starts with the column and the value as written
 */
public record Parsed<T>(@Nullable T value, @Nullable String problem) {

  public static <T> Parsed<T> of(T value) {
    return new Parsed<>(value, null);
  }

  /** The view field_note knows each such problem by its wording, to show the value as used. */
  public static <T> Parsed<T> suspect(T value, String problem) {
    return new Parsed<>(value, problem);
  }

  public static <T> Parsed<T> failed(String problem) {
    return new Parsed<>(null, problem);
  }
}
