package dev.rotable.cli.experiment;

import dev.rotable.cli.settings.Range;
import dev.rotable.cli.settings.Section;
import dev.rotable.schemas.InvalidInputException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A flag that overrides a key of a scenario file. Both are checked against the same range. */
public record Flag(String name, @Nullable Number value) {

  public OptionalDouble number(Section section, String key, Range range) {
    OptionalDouble written = section.optionalNumber(key, range);
    return value == null ? written : OptionalDouble.of(range.check(name, value.doubleValue()));
  }

  public OptionalInt integer(Section section, String key, Range range) {
    OptionalInt written =
        section.has(key) ? OptionalInt.of(section.integer(key, range)) : OptionalInt.empty();
    return value == null ? written : OptionalInt.of((int) range.check(name, value.doubleValue()));
  }

  /** The values of a flag that takes a list if it was given, else those written. */
  public static <N extends Number> List<N> list(
      String name, List<N> values, Range range, List<N> written) {
    values.forEach(value -> range.check(name, value.doubleValue()));
    return (values.isEmpty() ? written : values).stream().distinct().toList();
  }

  /** Runs a model, whose refusal of its arguments is then a refusal of the named input. */
  public static <T> T refusing(Object input, Supplier<T> model) {
    try {
      return model.get();
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(input + ": " + e.getMessage(), e);
    }
  }
}
