package dev.rotable.cli.read;

import dev.rotable.cli.settings.Choices;
import dev.rotable.cli.settings.Range;
import dev.rotable.ingest.read.Table;
import dev.rotable.schemas.InvalidInputException;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A row's cells, each refused with its file and row if it is out of range. */
public record CheckedRow(Table.Row row) {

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

  public <E extends Enum<E>> E choice(String column, E fallback) {
    Choices<E> choices = Choices.like(fallback);
    return choices
        .find(row.optionalText(column).orElse(fallback.name()))
        .orElseThrow(() -> mustBe(column, choices.description()));
  }

  private double checked(String column, double value, Range range) {
    if (!range.allows().test(value)) {
      throw mustBe(column, range.description());
    }
    return value;
  }

  private InvalidInputException mustBe(String column, String rule) {
    return row.invalid("%s is %s (must be %s).".formatted(column, row.text(column), rule));
  }
}
