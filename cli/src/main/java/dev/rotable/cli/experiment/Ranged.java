package dev.rotable.cli.experiment;

import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.read.Table;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A row's numbers, each refused with its file and row if it is out of range. */
public record Ranged(Table.Row row) {

  public double number(String column, Range range) {
    return checked(column, row.number(column), range);
  }

  public int integer(String column, Range range) {
    return (int) checked(column, row.integer(column), range);
  }

  public OptionalDouble optionalNumber(String column, Range range) {
    OptionalDouble value = row.optionalNumber(column);
    value.ifPresent(number -> checked(column, number, range));
    return value;
  }

  public OptionalInt optionalInteger(String column, Range range) {
    OptionalInt value = row.optionalInteger(column);
    value.ifPresent(number -> checked(column, number, range));
    return value;
  }

  private double checked(String column, double value, Range range) {
    if (!range.allows().test(value)) {
      throw row.invalid(
          "%s is %s (must be %s).".formatted(column, row.text(column), range.description()));
    }
    return value;
  }
}
