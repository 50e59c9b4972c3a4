package dev.rotable.sql;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import org.duckdb.DuckDBDriver;

/** Connections to DuckDB, which never fetch an extension. */
final class DuckDb {
  private static final long LEAST_MEMORY = 512L << 20;

  private DuckDb() {}

  static Connection connect(String file, Map<String, String> options) throws SQLException {
    Properties properties = new Properties();
    properties.setProperty("autoinstall_known_extensions", "false");
    properties.setProperty("autoload_known_extensions", "false");
    // Without this, a file that was just replaced would be served from the instance of the old one.
    properties.setProperty("jdbc_instance_cache", "false");
    properties.setProperty("memory_limit", memoryLimit() + "B");
    properties.putAll(options);
    return new DuckDBDriver().connect("jdbc:duckdb:" + file, properties);
  }

  /** DuckDB may have as much as the heap, so that -Xmx sets the budget of both. */
  private static long memoryLimit() {
    return Math.max(LEAST_MEMORY, Runtime.getRuntime().maxMemory());
  }

  /** Attached, not named in the URL, in which a semicolon would start an option. */
  static void attach(Connection connection, Path file, String mode) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "ATTACH " + Sql.literal(file.toAbsolutePath().toString()) + " AS rotable (" + mode + ")");
      statement.execute("USE rotable");
    }
  }
}
