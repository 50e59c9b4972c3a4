package dev.rotable.sql;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One row of a query, read by column name. The plain readers are for columns that hold no NULL. */
public record Row(List<String> columns, List<@Nullable Object> values) {

  public @Nullable Object value(String column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException("No column " + column + " among " + columns);
    }
    return values.get(index);
  }

  public String text(String column) {
    return present(column).toString();
  }

  public Optional<String> optionalText(String column) {
    return Optional.ofNullable(value(column)).map(Object::toString);
  }

  public double number(String column) {
    return ((Number) present(column)).doubleValue();
  }

  public OptionalDouble optionalNumber(String column) {
    return value(column) == null ? OptionalDouble.empty() : OptionalDouble.of(number(column));
  }

  public long whole(String column) {
    return ((Number) present(column)).longValue();
  }

  public boolean isTrue(String column) {
    return Boolean.TRUE.equals(value(column));
  }

  public LocalDate date(String column) {
    return (LocalDate) present(column);
  }

  public LocalDateTime time(String column) {
    return (LocalDateTime) present(column);
  }

  private Object present(String column) {
    return requireNonNull(value(column), () -> "Column " + column + " is NULL");
  }
}
