package dev.rotable.sql;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A published database, open for reading. Queries can change nothing and reach no other file. */
public final class Database implements AutoCloseable {
  private final Connection connection;

  private Database(Connection connection) {
    this.connection = connection;
  }

  public static Database open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new QueryException(file + ": no results yet. \"rotable analyze\" makes them.", null);
    }
    try {
      Connection connection =
          DuckDb.connect("", Map.of("temp_directory", "", "jdbc_stream_results", "true"));
      try (Statement statement = connection.createStatement()) {
        DuckDb.attach(connection, file, "READ_ONLY");
        statement.execute(Sql.file("lock_down.sql"));
        return new Database(connection);
      } catch (SQLException e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw new QueryException(
          file
              + ": cannot be opened. If a program has it open for writing, close that or reopen it"
              + " read-only; if it is damaged, \"rotable analyze\" rebuilds it. DuckDB says: "
              + e.getMessage(),
          e);
    }
  }

  /** Runs a query, with a value for each {@code ?} or {@code $1} in it. Close the cursor. */
  public Cursor query(String sql, @Nullable Object... parameters) {
    try {
      PreparedStatement statement = connection.prepareStatement(sql);
      try {
        for (int i = 0; i < parameters.length; i++) {
          statement.setObject(i + 1, parameters[i]);
        }
        if (!statement.execute()) {
          throw new SQLException("Only queries can be run here: the database is read-only.");
        }
        return new Cursor(statement, statement.getResultSet());
      } catch (SQLException e) {
        statement.close();
        throw e;
      }
    } catch (SQLException e) {
      throw refusal(e);
    }
  }

  /** All rows of a query. */
  public List<Row> rows(String sql, @Nullable Object... parameters) {
    try (Cursor cursor = query(sql, parameters)) {
      List<Row> rows = new ArrayList<>();
      cursor.forEachRemaining(values -> rows.add(new Row(cursor.columns(), values)));
      return rows;
    }
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw refusal(e);
    }
  }

  static QueryException refusal(SQLException e) {
    return new QueryException(
        String.valueOf(e.getMessage())
            .replaceFirst(
                "^Invalid Input Error: Attempting to execute an unsuccessful.*\nError: ", ""),
        e);
  }
}
