package dev.rotable.sql;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** Has DuckDB write a query's rows as Parquet, on a connection that can write only that file. */
public final class ParquetExport {
  private ParquetExport() {}

  /** Returns the number of rows. The query must be a single {@code SELECT}. */
  public static long write(Path database, String query, Path file) {
    // Refuses a missing or damaged database in the usual words.
    Database.open(database).close();
    String target = Sql.literal(file.toAbsolutePath().toString());
    try (Connection connection = DuckDb.connect("", Map.of("temp_directory", ""));
        Statement statement = connection.createStatement()) {
      DuckDb.attach(connection, database, "READ_ONLY");
      return statement.executeLargeUpdate(
          Sql.file("export_parquet.sql").formatted(target, Sql.literal(query)));
    } catch (SQLException e) {
      throw Database.refusal(e);
    }
  }
}
