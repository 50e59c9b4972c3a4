package dev.rotable.studies;

import dev.rotable.sql.Cursor;
import dev.rotable.sql.Database;
import dev.rotable.sql.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of an answer that come from the views, and have their columns. */
public record Table(List<String> columns, List<Row> rows) {

  /** The result of a query, with a value for each {@code ?} or {@code $1} in it. */
  public static Table of(Database database, String sql, @Nullable Object... parameters) {
    try (Cursor cursor = database.query(sql, parameters)) {
      List<Row> rows = new ArrayList<>();
      cursor.forEachRemaining(values -> rows.add(new Row(cursor.columns(), values)));
      return new Table(cursor.columns(), rows);
    }
  }
}
