package dev.rotable.sql;

import dev.rotable.sql.internal.Draft;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.jspecify.annotations.Nullable;

/** The draft on the builder's own connection. */
record OpenDraft(Connection connection) implements Draft {

  @Override
  public List<Row> rows(String sql, @Nullable Object... parameters) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setObject(i + 1, parameters[i]);
      }
      Cursor cursor = new Cursor(statement, statement.executeQuery());
      List<Row> rows = new ArrayList<>();
      cursor.forEachRemaining(values -> rows.add(new Row(cursor.columns(), values)));
      return rows;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public Appender append(String table) {
    try {
      return new Rows(
          connection.unwrap(DuckDBConnection.class).createAppender("rotable", "stored", table));
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private static IllegalStateException failure(SQLException e) {
    return new IllegalStateException("Cannot build the database: " + e.getMessage(), e);
  }

  private record Rows(DuckDBAppender table) implements Appender {
    @Override
    public void add(@Nullable Object... values) {
      try {
        table.beginRow();
        for (Object value : values) {
          append(value);
        }
        table.endRow();
      } catch (SQLException e) {
        throw failure(e);
      }
    }

    private void append(@Nullable Object value) throws SQLException {
      if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
        table.appendNull();
      } else if (value instanceof Double number) {
        table.append(number.doubleValue());
      } else if (value instanceof Number whole) {
        table.append(whole.longValue());
      } else if (value instanceof Boolean flag) {
        table.append(flag.booleanValue());
      } else if (value instanceof LocalDate date) {
        table.append(date);
      } else {
        table.append((String) value);
      }
    }

    @Override
    public void close() {
      try {
        table.close();
      } catch (SQLException e) {
        throw failure(e);
      }
    }
  }
}
