package dev.rotable.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import org.jspecify.annotations.Nullable;

/** The databases of two stores, open for reading side by side. */
final class StorePair implements AutoCloseable {
  private static final int EXAMPLES = 3;

  /** A type is null in the store that lacks the column. */
  record Column(String name, @Nullable String oldType, @Nullable String newType) {
    boolean isInBoth() {
      return oldType != null && newType != null;
    }

    boolean isFloatingPoint() {
      return Stream.of(oldType, newType).allMatch(t -> "DOUBLE".equals(t) || "FLOAT".equals(t));
    }
  }

  private final Path oldStore;
  private final Path newStore;
  private final Connection database;

  StorePair(Path oldStore, Path newStore, double tolerance, Path spill)
      throws IOException, SQLException {
    this.oldStore = oldStore.toAbsolutePath().normalize();
    this.newStore = newStore.toAbsolutePath().normalize();
    database = DriverManager.getConnection("jdbc:duckdb:");
    try {
      execute(
          "set_up",
          Map.of(
              "old", literal(database(oldStore)),
              "new", literal(database(newStore)),
              "spill", literal(spill),
              "tolerance", literal(tolerance) + "::DOUBLE"));
    } catch (SQLException e) {
      database.close();
      throw e;
    }
  }

  static Path database(Path store) {
    return store.resolve("rotable.duckdb");
  }

  /** The columns of each view that either store has. */
  Map<String, List<Column>> views() throws IOException, SQLException {
    Map<String, List<Column>> views = new LinkedHashMap<>();
    try (Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(sql("columns", Map.of()))) {
      while (rows.next()) {
        views
            .computeIfAbsent(rows.getString("view"), unused -> new ArrayList<>())
            .add(
                new Column(
                    rows.getString("name"),
                    rows.getString("old_type"),
                    rows.getString("new_type")));
      }
    }
    return views;
  }

  /** How the view's rows differ in these columns, with a few examples; empty if they do not. */
  List<String> differences(String view, List<Column> columns) throws IOException, SQLException {
    List<Column> texts = columns.stream().filter(column -> !column.isFloatingPoint()).toList();
    List<Column> numbers = columns.stream().filter(Column::isFloatingPoint).toList();
    Map<String, String> sides =
        Map.of(
            "old", side(-1, "main." + identifier(view), oldStore, texts, numbers),
            "new", side(1, "main." + identifier(view), newStore, texts, numbers));
    execute("digests", sides);
    try (Statement statement = database.createStatement();
        ResultSet uneven = statement.executeQuery("FROM uneven LIMIT 1")) {
      if (!uneven.next()) {
        return List.of();
      }
    }
    execute("unmatched", sides);
    return describeUnmatched(
        commas(Stream.concat(texts.stream(), numbers.stream()).map(c -> literal(c.name()))));
  }

  @Override
  public void close() throws SQLException {
    database.close();
  }

  private List<String> describeUnmatched(String names) throws IOException, SQLException {
    Map<String, ?> values = Map.of("names", names, "examples", EXAMPLES);
    List<String> lines = new ArrayList<>();
    try (Statement statement = database.createStatement()) {
      try (ResultSet counts = statement.executeQuery(sql("counts", values))) {
        counts.next();
        long oldRows = counts.getLong("old_rows");
        long newRows = counts.getLong("new_rows");
        String columns = counts.getString("columns");
        if (oldRows + newRows > 0) {
          lines.add(
              "rows without a partner: %d old, %d new".formatted(oldRows, newRows)
                  + (oldRows == newRows && columns != null ? "; they differ in " + columns : ""));
        }
      }
      try (ResultSet examples = statement.executeQuery(sql("examples", values))) {
        while (examples.next()) {
          lines.add(examples.getString("line"));
        }
      }
    }
    return lines;
  }

  private static String side(
      int side, String view, Path store, List<Column> texts, List<Column> numbers)
      throws IOException {
    List<String> exact = texts.stream().map(column -> withoutPath(column, store)).toList();
    List<String> inexact = numbers.stream().map(c -> identifier(c.name()) + "::DOUBLE").toList();
    Stream<String> buckets = inexact.stream().map(number -> "bucket(" + number + ")");
    return sql(
        "side",
        Map.of(
            "side", side,
            "view", view,
            "hashed", commas(Stream.concat(exact.stream(), buckets)),
            "texts", commas(exact.stream().map(value -> value + "::VARCHAR")),
            "numbers", commas(inexact.stream())));
  }

  private static String withoutPath(Column column, Path store) {
    return "VARCHAR".equals(column.oldType()) && "VARCHAR".equals(column.newType())
        ? "replace(%s, %s, 'STORE/')".formatted(identifier(column.name()), literal(store + "/"))
        : identifier(column.name());
  }

  private void execute(String file, Map<String, ?> values) throws IOException, SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(sql(file, values));
    }
  }

  private static String sql(String file, Map<String, ?> values) throws IOException {
    var resource = Resources.getResource(StorePair.class, "compare/" + file + ".sql");
    return new StringSubstitutor(values)
        .setDisableSubstitutionInValues(true)
        .replace(Resources.toString(resource, UTF_8));
  }

  private static String commas(Stream<String> items) {
    return items.collect(joining(", "));
  }

  private static String literal(Object value) {
    return "'" + value.toString().replace("'", "''") + "'";
  }

  private static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
