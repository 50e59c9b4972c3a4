package dev.rotable.sql;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.duckdb.DuckDBStruct;
import org.jspecify.annotations.Nullable;

/** The rows of a query, one at a time, as plain Java values whose times no zone has touched. */
public final class Cursor implements Iterator<List<@Nullable Object>>, AutoCloseable {
  private final Statement statement;
  private final ResultSet results;
  private final List<String> columns = new ArrayList<>();
  private final int[] types;
  private boolean hasRow;

  Cursor(Statement statement, ResultSet results) throws SQLException {
    this.statement = statement;
    this.results = results;
    ResultSetMetaData shape = results.getMetaData();
    types = new int[shape.getColumnCount()];
    for (int i = 0; i < types.length; i++) {
      columns.add(shape.getColumnName(i + 1));
      types[i] = shape.getColumnType(i + 1);
    }
    hasRow = results.next();
  }

  public List<String> columns() {
    return columns;
  }

  @Override
  public boolean hasNext() {
    return hasRow;
  }

  @Override
  public List<@Nullable Object> next() {
    if (!hasRow) {
      throw new NoSuchElementException();
    }
    try {
      List<@Nullable Object> row = new ArrayList<>(types.length);
      for (int i = 1; i <= types.length; i++) {
        row.add(
            switch (types[i - 1]) {
              case Types.TIMESTAMP -> results.getObject(i, LocalDateTime.class);
              case Types.BLOB -> results.getString(i);
              default -> plain(results.getObject(i));
            });
      }
      hasRow = results.next();
      return row;
    } catch (SQLException e) {
      throw Database.refusal(e);
    }
  }

  @Override
  public void close() {
    try {
      statement.close();
    } catch (SQLException e) {
      throw Database.refusal(e);
    }
  }

  private static @Nullable Object plain(@Nullable Object value) throws SQLException {
    if (value instanceof Array array) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : (Object[]) array.getArray()) {
        items.add(plain(item));
      }
      return items;
    }
    if (value instanceof DuckDBStruct struct) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (Map.Entry<String, Object> member : struct.getMap().entrySet()) {
        members.put(member.getKey(), plain(member.getValue()));
      }
      return members;
    }
    return value;
  }
}
