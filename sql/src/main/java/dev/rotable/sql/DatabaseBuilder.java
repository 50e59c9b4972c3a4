package dev.rotable.sql;

import static java.util.stream.Collectors.joining;

import dev.rotable.sql.internal.Draft;
import dev.rotable.sql.internal.LeftOut;
import dev.rotable.sql.internal.NativeLibrary;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Builds a new database file from Parquet tables and the SQL files of every topic. */
public final class DatabaseBuilder {
  private static final System.Logger LOG = System.getLogger(DatabaseBuilder.class.getName());

  /** The file format of this DuckDB release packs text faster than the older default. */
  private static final String OLDEST_READER = "v1.3.0";

  /** A row group is one core's work, and at twice this size most tables would have only one. */
  private static final int ROW_GROUP_ROWS = 61_440;

  private static final String LEFT_OUT = "Empty: the last analysis left it out, with --only. ";

  private final Connection connection;
  private final Statement statement;
  private final Map<String, Consumer<Draft>> steps;

  private DatabaseBuilder(
      Connection connection, Statement statement, Map<String, Consumer<Draft>> steps) {
    this.steps = steps;
    this.connection = connection;
    this.statement = statement;
  }

  /** Loads DuckDB's native library in the background. */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure shows when the library is next used.
  public static void warmUp() {
    NativeLibrary.load();
  }

  /**
   * Writes a complete, closed file, which the caller then publishes by renaming it.
   *
   * @param tables the files of each table; {@code stored.NAME} is copied into the database, and
   *     {@code staged.NAME} is only there for the SQL files to read
   */
  public static void build(Path file, Map<String, List<Path>> tables) {
    build(file, tables, Map.of());
  }

  /**
   * The same, with the mathematics that SQL cannot do. A table that no step fills stays empty.
   *
   * @param steps by the name of a SQL file, such as {@code causes/lives.sql}, what to do after it
   */
  public static void build(
      Path file, Map<String, List<Path>> tables, Map<String, Consumer<Draft>> steps) {
    build(file, tables, steps, List.of());
  }

  /** The same, with the views of some topics left empty. */
  public static void build(
      Path file,
      Map<String, List<Path>> tables,
      Map<String, Consumer<Draft>> steps,
      List<String> leftOut) {
    Map<String, String> options =
        Map.of(
            "temp_directory",
            file.toAbsolutePath() + ".spill",
            "preserve_insertion_order",
            "false");
    try (Connection connection = DuckDb.connect("", options);
        Statement statement = connection.createStatement()) {
      DuckDb.attach(
          connection,
          file,
          "READ_WRITE, RECOVERY_MODE no_wal_writes, ROW_GROUP_SIZE "
              + ROW_GROUP_ROWS
              + ", STORAGE_VERSION "
              + Sql.literal(OLDEST_READER));
      DatabaseBuilder builder = new DatabaseBuilder(connection, statement, steps);
      builder.run("begin.sql", Sql.file("begin.sql"));
      for (Map.Entry<String, List<Path>> table : tables.entrySet()) {
        builder.load(table.getKey(), table.getValue());
      }
      String names = leftOut.stream().map(Sql::literal).collect(joining(", ", "[", "]"));
      builder.run("left_out.sql", Sql.file("left_out.sql").replace("$topics", names));
      builder.run(Topic.all(), leftOut);
      builder.run("end.sql", Sql.file("end.sql"));
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot build " + file + ": " + e.getMessage(), e);
    }
  }

  private void load(String table, List<Path> files) throws SQLException {
    String list =
        files.stream().map(file -> Sql.literal(literally(file))).collect(joining(", ", "[", "]"));
    String kind = table.startsWith("staged.") ? "VIEW " : "TABLE ";
    run(
        table,
        "CREATE "
            + kind
            + table
            + " AS FROM read_parquet("
            + list
            + ", union_by_name = true, hive_partitioning = false)");
  }

  /** DuckDB reads a path as a pattern. */
  private static String literally(Path file) {
    return file.toAbsolutePath().toString().replaceAll("[\\[*?]", "[$0]");
  }

  private void run(List<Topic> topics, List<String> leftOut) throws SQLException {
    Map<String, String> shared = new HashMap<>();
    Topic.all().forEach(topic -> topic.columnMeanings().forEach(shared::putIfAbsent));
    for (Topic topic : topics) {
      Map<String, String> meanings = new HashMap<>(shared);
      meanings.putAll(topic.columnMeanings());
      boolean isLeftOut = leftOut.contains(topic.name());
      for (Topic.Script script : topic.scripts()) {
        run(script.file(), isLeftOut ? LeftOut.emptied(script.text()) : script.text());
        if (script.view().isPresent()) {
          describe(script.view().get(), (isLeftOut ? LEFT_OUT : "") + script.meaning(), meanings);
        }
        Consumer<Draft> step = steps.get(script.file());
        if (step != null && !isLeftOut) {
          long start = System.nanoTime();
          step.accept(new OpenDraft(connection));
          logTime("after " + script.file(), start);
        }
      }
      if (!isLeftOut) {
        collect(topic, "findings.sql", "stored.finding");
        collect(topic, "missing.sql", "stored.missing_input");
      }
    }
  }

  private void describe(String view, String meaning, Map<String, String> columns)
      throws SQLException {
    StringJoiner comments = new StringJoiner(";\n");
    comments.add("COMMENT ON VIEW " + view + " IS " + Sql.literal(meaning));
    try (PreparedStatement query = connection.prepareStatement("FROM " + view)) {
      ResultSetMetaData shape = query.getMetaData();
      for (int i = 1; i <= shape.getColumnCount(); i++) {
        String column = shape.getColumnName(i);
        String text = columns.getOrDefault(view + "." + column, columns.get(column));
        if (text == null) {
          throw new IllegalStateException("No columns.txt explains " + view + "." + column);
        }
        comments.add(
            "COMMENT ON COLUMN "
                + view
                + "."
                + Sql.identifier(column)
                + " IS "
                + Sql.literal(text));
      }
    }
    run(view, comments.toString());
  }

  /** Appends the rows of a topic's query to a table, numbered in the order they come. */
  private void collect(Topic topic, String file, String table) throws SQLException {
    Optional<String> query = topic.query(file);
    if (query.isPresent()) {
      run(
          topic.name() + "/" + file,
          Sql.file("collect.sql")
              .replace("$table", table)
              .replace("$topic", Sql.literal(topic.name()))
              .replace("$query", query.get().strip().replaceAll(";$", "")));
    }
  }

  private void run(String name, String sql) throws SQLException {
    try {
      long start = System.nanoTime();
      statement.execute(sql);
      logTime(name, start);
    } catch (SQLException e) {
      throw new SQLException(name + ": " + e.getMessage(), e);
    }
  }

  private static void logTime(String name, long start) {
    LOG.log(
        System.Logger.Level.DEBUG, "{0}: {1} ms", name, (System.nanoTime() - start) / 1_000_000);
  }
}
