package dev.rotable.cli.output;

import dev.rotable.sql.Row;
import dev.rotable.studies.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table to print. A value is null, text, a number, a boolean, a date or time, or a list or map of
 * those.
 */
public record Rows(List<String> columns, List<List<@Nullable Object>> values) {

  /** One row for each item, with the columns that are then added. */
  public static <T> Builder<T> of(Collection<T> items) {
    return new Builder<>(items);
  }

  public static Rows from(Table table) {
    return new Rows(table.columns(), table.rows().stream().map(Row::values).toList());
  }

  /** This table with a blank for every 0 in the named columns. */
  Rows withoutZeros(Set<String> names) {
    Builder<List<@Nullable Object>> rows = of(values);
    for (int i = 0; i < columns.size(); i++) {
      int at = i;
      rows.column(
          columns.get(at),
          row -> names.contains(columns.get(at)) && Cells.isZero(row.get(at)) ? null : row.get(at));
    }
    return rows.build();
  }

  /** Collects the columns of a table. */
  public static final class Builder<T> {
    private final Collection<T> items;
    private final Map<String, Cell<T>> columns = new LinkedHashMap<>();

    private Builder(Collection<T> items) {
      this.items = items;
    }

    public Builder<T> column(String name, Cell<T> cell) {
      columns.put(name, cell);
      return this;
    }

    public Rows build() {
      List<List<@Nullable Object>> values = new ArrayList<>();
      for (T item : items) {
        List<@Nullable Object> row = new ArrayList<>();
        columns.values().forEach(cell -> row.add(cell.of(item)));
        values.add(row);
      }
      return new Rows(List.copyOf(columns.keySet()), values);
    }
  }

  /** One column's value for an item. */
  public interface Cell<T> {
    @Nullable Object of(T item);
  }
}
