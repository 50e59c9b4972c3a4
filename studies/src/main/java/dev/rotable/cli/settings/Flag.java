package dev.rotable.cli.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A flag that overrides a key of a scenario file. Both are checked against the same range. */
public record Flag(String name, @Nullable Number value) {

  /** The flag alone; empty if it was not given. */
  public OptionalDouble number(Range range) {
    return value == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(range.check(name, value.doubleValue()));
  }

  public OptionalDouble number(Section section, String key, Range range) {
    OptionalDouble written = section.optionalNumber(key, range);
    return value == null ? written : number(range);
  }

  public OptionalInt integer(Section section, String key, Range range) {
    OptionalInt written = section.optionalInteger(key, range);
    return value == null ? written : OptionalInt.of((int) range.check(name, value.doubleValue()));
  }

  /** The values of a flag that takes a list if it was given, else those written. */
  public static <N extends Number> List<N> list(
      String name, List<N> values, Range range, List<N> written) {
    values.forEach(value -> range.check(name, value.doubleValue()));
    return (values.isEmpty() ? written : values).stream().distinct().toList();
  }

  /** The file that a flag names if it was given, else the one that the key does. */
  public static Optional<Path> path(@Nullable Path flag, Section section, String key) {
    return Optional.ofNullable(section.has(key) && flag == null ? section.path(key) : flag);
  }

  /** The value of a flag that needs no check if it was given, else the one written. */
  public static <T> Optional<T> either(@Nullable T flag, Optional<T> written) {
    return flag == null ? written : Optional.of(flag);
  }
}
